namespace MiniCompiler.Fuzz;

/// <summary>
/// Grammars in the course's notation and in those of other tools. A seed's context names its notation.
/// </summary>
internal static class ForeignSeeds
{
    public static readonly Vocabulary Vocabulary = new(
        [
            "-> → ↦ ::= = : =/", "* + ? | / - ,", "%left %right %nonassoc %precedence %token %start %prec %empty",
            "ANY SYNC WEAK IF EOF F DIGIT CRLF", "fragment import mode options", "0 1 2 9 200 201 99999999999",
        ],
        ["@ @", "@ | @", "[ @ ]", "{ @ }", "( @ | @ )", "'@'", "<@>", "〈@〉", "@*", "@+?", "~@", "@ - @", "2*3@"],
        "%% %{ %} { } ( ) [ ] [^ ] (. .) /* */ (* *) // # #x #xD800 %x %x0-10FFFF \\u \\u{ \\ ' \" ; . , .. ... |...| "
            + "〈 〉 « » ⊥ ↦ → - ~ ? < > @ = : 𝜀 ''");

    public static IEnumerable<Seed> All() =>
    [
        Of("course", "(1) 〈a list〉 ::= @[[〈K〉]]{,〈K〉}|(@)\n(2) 〈K〉 ::= 0〈K〉|1〈K〉| . . . |9〈K〉|[a..b]|=|#|⊥〈F〉"),
        Of("course", "S ↦ aA, S ↦ (S) | bK, (1.2)\nA ↦ 1..3 | ⊥ F A ↦ B∧B | ε.\nB → a v(B) = 1"),
        Of(
            "yacc",
            "%{ int n; %}\n%token <v> a \"b\"\n%left '+'\n%nonassoc '<'\n%start S\n%%\n"
                + "S: S '+' S { n++; } | S[x] '<' S | a { f(\"}\"); } \"b\" %prec '+' | %empty ;\n%%\n"),
        Of(
            "antlr",
            "grammar G;\noptions { tokenVocab = L; }\ns : x=t ('a' t)*? EOF # one | ~(B | 'a') . ;\n"
                + "t[int n] returns [int v] : {p()}? <assoc=right> t B+ | ;\nB : 'b' -> skip ;"),
        Of("antlr", "lexer grammar L;\nA : [a-c\\u0041\\p{L}] D* ~[\\n] ;\nmode M;\nfragment D : '0'..'9' | 'ab' . ;"),
        Of(
            "coco",
            "COMPILER S\nCHARACTERS d = \"01\" .\nTOKENS a = d {d} . b = 'b' .\nPRODUCTIONS\n"
                + "S<out int v> (. v = 0; .) = a {WEAK \"b\" S<.v.>} [IF (f()) ANY] SYNC .\nEND S."),
        Of("w3c", "/* c */\n[1] S ::= ('a' | T)+ #x62? [T]\n[2] T ::= ([a-c#x41] - 'b') | [^a]* - S\n@pass ' '"),
        Of("ebnf", "(* c *)\nan S = 2 * T, {'a'}-, (/ an S /) ;\nT = U - \"b\" | ? x ? ;\nU = 'a' / 'b' ."),
        Of("abnf", "; c\nS = 1*3T [\"a\" / %s\"b\"] *(LWSP <x>)\nT = %x61-63 / %d97.98\nT =/ 2DIGIT"),
        Of("grammophone", "S -> a S b | T .\nT -> \"a\" ( T ) | . # c"),
    ];

    private static Seed Of(string notation, string text) => new("grammar.txt", text) { Context = notation };
}
