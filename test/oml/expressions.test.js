import test from 'ava';
import {testExpressions, testMacros} from '../helpers/oml.js';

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
