import test from 'ava';
import {evaluate} from '../helpers/oml.js';
import {testTable} from '../helpers/tables.js';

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
