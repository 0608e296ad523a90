import test from 'ava';
import {evaluate, testExpressions, testMacros} from '../helpers/oml.js';
import {testTable} from '../helpers/tables.js';

testExpressions(test, 'literals', `
	007 + &H10 + &O10 → 31
	&H8000 & " " & &H8000& & " " & &HFFFFFFFF → -32768 32768 -1
	VarType(&HFFFFFFFF) & VarType(1!) & VarType(1#) & VarType(1@) & VarType(3000000000) → 34565
	1.5D2 → 150
	"There were " + (2) + " errors" → There were 2 errors
	2 + " found" & ", " & ("3" + 4) → 2 found, 7
	"say ""hi""" → say "hi"
	"a"&1&"b" → a1b
	Asc("€") & " " & Asc("ǂ") & " " & Len("e\u0301") → 128 223 1
`);

testExpressions(test, 'arithmetic', String.raw`
	2 + 3 * 4 ^ 2 → 50
	-2 ^ 2 → -4
	2 ^ -1 → .5
	2 ^ 3 ^ 2 → 64
	1 / 3 → .3333333
	1& / 3 → .333333333333333
	7.5 \ 2 → 4
	-7 Mod 2 → -1
	-4 Mod 2 → 0
	32767 + 1 → error 6
	32767& + 1 → 32768
	2147483647 + 1 → error 6
	1 / 0 → error 11
	1 Mod 0 → error 11
	(-8) ^ .5 → error 5
	1E308 * 10 → error 6
	1E20 & " " & 1.5E-20 & " " & 0.00001 → 1E+20 1.5E-20 .00001
	CCur(1.23456) * 2 → 2.4692
	CInt(2.5) & CInt(3.5) & CInt(-.5) → 240
`);

testExpressions(test, 'Variants', `
	CVar(32767) + 1 → 32768
	VarType(CVar(2147483647) + 1) → 5
	CVar("2") + 3 → 5
	CVar("2") + CVar("3") → 23
	CVar("two") + 3 → error 13
	CVar("10") > 9 → -1
	CVar("x") > 1E300 → -1
	IsNull(Null + 1) & IsNull(Null = Null) & IsNull(Not Null) → -1-1-1
	(Null And False) & (Null Or True) & IsNull(Null And True) → 0-1-1
	IsNull(Left(Null, 1)) → -1
	Left$(Null, 1) → error 94
	Year(Now) * 10000 + Month(Now) * 100 → 20260300
	CLng("1,234") + CLng(" $5 ") + CLng("&H10") → 1255
	CInt("") → error 13
`);

testExpressions(test, 'logic', `
	(5 And 4) & " " & (5 Xor 4) & " " & (5 Eqv 4) & " " & (5 Imp 4) → 4 1 -2 -2
	(1 < 2) + (2 < 3) → -2
	Not (1 < 2 And 2 < 1) → -1
	(1 < 2) Xor (2 < 3) → 0
	(1 < 2) And 6 → 6
	1 = Not 0 → 0
	Nothing Is Nothing → -1
`);

testExpressions(test, 'Like', `
	"245" Like "2[0-4]#" → -1
	"abcab" Like "a*b*b" → -1
	"ab" Like "a*b*b" → 0
	"a" Like "a*a" → 0
	"]" Like "]" → -1
	"!" Like "[!]" → -1
	"ab" Like "a[]b" → -1
	Chr(10) Like "?" → -1
	"a" Like "[a" → error 93
	String(30000, "a") Like "*a*a*a*a*a*a*a*a*a*a*b*" → 0
	12 Like "##" → -1
`);

testMacros(test, [
	['Option Compare Text folds only A to Z', `Option Compare Text
		Sub Main
		MsgBox ("Ab" = "aB") & (Chr(224) = Chr(192)) & ("Q" Like "[!a-z]") & (CVar("B") > "a") & InStr(Chr(223) & "X", "x")
		End Sub`, '-100-12'],
	['a fixed string starts as NULs', 'Dim s As String * 2: MsgBox Asc(s) & Len(s)', '02'],
	['a Single keeps seven digits', 'Dim x!: x = 1234567.89: MsgBox x', '1234568'],
	['Abs keeps its type, and so can overflow', 'Dim n%: n = -32768: MsgBox Abs(CVar(n)): MsgBox Abs(n)', '32768', 'error 6 at 1'],
	['Len of a variable that is not text gives its bytes', `Type T
		a As Long
		b As String * 3
		End Type
		Sub Main
		Dim r As T, n%, d#
		MsgBox Len(r) & Len(n) & Len(d)
		End Sub`, '728'],
	['DefInt and its kin type names by letter', 'DefInt I-N\nDefStr S\nSub Main\nk = 2.6: MsgBox k & VarType(s) & VarType(x)\nEnd Sub', '380'],
	['constants may use built-ins and other constants', 'Const D$ = Chr(223), A = D & "a", N = Len(A) * 2\nMsgBox A & N', 'ßa4'],
]);

testTable(test, 'each operator binds tighter than the next', evaluate, String.raw`
	-3 ^ 2 → -9
	12 \ 2 * 3 → 2
	12 \ 6 / 2 → 4
	9 Mod 6 \ 2 → 0
	9 \ 2 Mod 3 → 1
	5 + 7 Mod 4 → 8
	7 Mod 4 - 1 → 2
	1 & 2 + 3 → 15
	"a" & "b" = "ab" → -1
	"a" & "b" Like "a?" → -1
	Not 1 = 2 → -1
	Not 0 And 2 → 2
	1 Or 2 And 4 → 1
	1 Xor 1 Or 1 → 0
	0 Imp 1 Eqv 2 → -1
	0 Imp 0 Xor -1 → -1
	8 - 3 - 2 → 3
	8 / 4 * 2 → 4
`);

testTable(test, 'a number has the smallest type that holds it', evaluate, String.raw`
	TypeName(32767) & " " & TypeName(32768) → Integer Long
	TypeName(2147483647) & " " & TypeName(2147483648) → Long Double
	32768 + 1 → 32769
	082 → 82
	&HAC00 & " " & &HAC00& & " " & &HFFFF & " " & &H10000 → -21504 44032 -1 65536
	TypeName(1 + 1&) & " " & TypeName(1! * 2) & " " & TypeName(1! + 1#) & " " & TypeName(1@ + 1) → Long Single Double Currency
	TypeName(3 \ 2) & " " & TypeName(3& Mod 2) & " " & TypeName(2 ^ 2) → Integer Long Double
	TypeName(CVar(32766) + 1) & " " & TypeName(CVar(32767) + 1) & " " & TypeName(CVar(-32767) - 1) → Integer Long Integer
	TypeName(Now + 1) & " " & TypeName(Now - Now) → Date Double
`);

testTable(test, 'overflow starts just past the end of each type', evaluate, `
	200 * 200 → error 6
	CVar(200) * 200 → 40000
	-32767 - 1 → -32768
	-32767 - 2 → error 6
	CInt(32767.4) → 32767
	CInt(32767.5) → error 6
	CInt(-32768.5) → -32768
	CLng(2147483647.4) → 2147483647
	CLng(2147483647.5) → error 6
	CSng(1E39) → error 6
	CCur(9E14) → 900000000000000
	CCur(1E15) → error 6
	CVDate(2958465) → 12/31/9999
	CVDate(2958466) → error 6
	0 ^ -1 → error 5
	Exp(1000) → error 6
`);

testTable(test, 'whole division rounds its operands and drops the rest', evaluate, String.raw`
	(-7 \ 2) & " " & (CVar(-7) \ 2) → -3 -3
	(7 Mod -2) & " " & (CVar(6.6) Mod 4) & " " & (6.6 Mod 4) → 1 3 3
	1 \ 0 → error 11
	CVar(1) / 0 → error 11
	CLng(-1.5) & " " & CLng(-2.5) & " " & CLng(2.51) → -2 -2 3
`);

const relations = ['=', '<>', '<', '<=', '>', '>='];

/** The relations that hold between two values. */
function holding(pair) {
	const [left, right] = pair.split(' and ');
	return relations.filter(relation => evaluate(`${left} ${relation} ${right}`) === '-1').join(' ');
}

testTable(test, 'comparisons', holding, `
	1 and 2 → <> < <=
	2 and 2 → = <= >=
	2.5 and 2 → <> > >=
	"a" and "a" → = <= >=
	"B" and "a" → <> < <=
	"10" and "9" → <> < <=
	CVar(1) and CVar(2) → <> < <=
	CVar(2) and CVar(2#) → = <= >=
	CVar("b") and CVar("a") → <> > >=
	CVar("a") and CVar("a") → = <= >=
	CVar("10") and 9 → <> > >=
	5 and CVar("five") → <> < <=
	Empty and 0 → = <= >=
	Empty and "" → = <= >=
	Null and 1 →
`);

testTable(test, 'logic works bit by bit on Variants too, and evaluates both sides', evaluate, `
	(CVar(6) And 3) & " " & (CVar(6) Or 3) & " " & (CVar(6) Xor 3) & " " & (CVar(6) Eqv 3) & " " & (CVar(6) Imp 3) → 2 7 5 -6 -5
	(Not 5) & " " & (Not CVar(5)) & " " & (6 Or 3) → -6 -6 7
	False And 1 / 0 → error 11
	True Or 1 / 0 → error 11
	IsNull(Len(Null)) → -1
	Space(Len(Null)) → error 94
`);

testTable(test, 'numbers as text', evaluate, `
	999999999999999# → 999999999999999
	1000000000000000# → 1E+15
	CSng(9999999) & " " & CSng(10000000) → 9999999 1E+07
	-1234.5 → -1234.5
	.00125 → .00125
	2# / 3 → .666666666666667
`);

testTable(test, 'Like matches the whole text', evaluate, `
	("abc" Like "ab") & ("ab" Like "abc") & ("abc" Like "a?c") & ("ABC" Like "abc") → 00-10
	("0" Like "#") & ("9" Like "#") & ("a" Like "#") → -1-10
	("a" Like "[b-d]") & ("b" Like "[b-d]") & ("d" Like "[b-d]") & ("e" Like "[b-d]") → 0-1-10
	("b" Like "[!b-d]") & ("e" Like "[!b-d]") & ("-" Like "[a-]") & ("*" Like "[*]") → 0-1-1-1
	("" Like "*") & ("xab" Like "a*") & ("abx" Like "*b") & ("a-b-c" Like "*b*") → -100-1
`);
