%declare greeting character;
%greeting = '''hello''';
%replace limit by 10;
