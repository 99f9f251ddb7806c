global using MiniCompiler.Formal;
global using MiniCompiler.Formal.Grammars;
global using MiniCompiler.Formal.Notations;
global using MiniCompiler.Text;
global using MiniCompiler.Views;
