/* JSON with no actions; the benchmark adds its own. */

%token STRING NUMBER TRUE_ FALSE_ NULL_
%start value

%%

value: object | array | STRING | NUMBER | TRUE_ | FALSE_ | NULL_;
object: '{' '}' | '{' members '}';
members: member | members ',' member;
member: STRING ':' value;
array: '[' ']' | '[' elements ']';
elements: value | elements ',' value;
