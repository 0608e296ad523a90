import test from 'ava';
import {evaluate, run} from '../helpers/oml.js';
import {testTable} from '../helpers/tables.js';

testTable(test, 'parts of strings', evaluate, `
	Left("abcd", 2) & "," & Right("abcd", 3) & "," & Right("ab", 5) → ab,bcd,ab
	Mid("abcd", 2) & "," & Mid("abcd", 2, 1) & "," & Mid("abcd", 2, 2) & "," & Mid("abcd", 2, 0) → bcd,b,bc,
	Left("a", -1) → error 5
	Right("a", -1) → error 5
	Mid("a", 1, -1) → error 5
	"<" & Trim("  a b  ") & "><" & LTrim("  a ") & "><" & RTrim(" a  ") & ">" → <a b><a >< a>
	Len(Trim(Chr(9) & "a" & Chr(9))) → 3
	Asc(Chr(0)) & " " & Asc(Chr(255)) & " " & Asc("ba") → 0 255 98
	Chr(-1) → error 5
	Asc("") → error 5
	Len(Space(32767)) → 32767
	Space(32767) & "a" → error 14
	Space(-1) → error 5
	UCase("az{@") & LCase("AZ[@") & Asc(LCase(Chr(223))) & Asc(UCase(Chr(226))) → AZ{@az[@223226
	InStr("abab", "b") & InStr(2, "abab", "b") & InStr(3, "abab", "b") & InStr("ab", "B") & InStr("", "") → 22400
	StrComp("a", "b") & StrComp("b", "a") & StrComp("a", "a") & StrComp("a", "A") & StrComp("a", "A", 1) → -11010
	GetField("a,b,,d", 1, ",") & GetField("a,b,,d", 2, ",") & GetField("a,b,,d", 3, ",") & GetField("a,b,,d", 4, ",") → abd
	GetField("a", 0, ",") → error 5
	SetField("a,b;c", 2, "X", ";,") → a,X;c
`);

testTable(test, 'statements that write into a string keep its length', run, `
	s$ = "abcd": Mid(s, 2) = "XY": MsgBox s → aXYd
	s$ = "abcd": Mid(s, 2, 1) = "XY": MsgBox s → aXcd
	s$ = "abcd": Mid(s, 4) = "XY": MsgBox s → abcX
	s$ = "abcd": Mid(s, 5) = "X" → error 5 at 1
	s$ = "abcd": LSet s = "X": MsgBox s & ".": RSet s = "Y": MsgBox "." & s: RSet s = "12345": MsgBox s → X   . | .   Y | 1234
	Dim s As String * 3: s = "a": MsgBox s & ".": s = "abcd": MsgBox s → a  . | abc
`);

testTable(test, 'numbers', evaluate, `
	Int(-2.5) & Fix(-2.5) & Int(2.7) & Fix(2.7) & Abs(-3) → -3-2223
	Sgn(-4) & Sgn(4) & Sqr(0) → -110
	Format(Sin(1), ".000") & Format(Cos(1), " .000") & Format(Tan(1), " .000") & Format(Atn(1), " .000") → .841 .540 1.557 .785
	Format(Exp(1), ".000") & Format(Log(10), " .000") → 2.718 2.303
	Hex(255) & " " & Oct(8) & " " & Hex(2.5) & " " & Hex(65536) → FF 10 2 10000
	Val("x1") & Val("12 cm.") & Val("&HFF") & Val("1,5") → 0122551
	"<" & Str(0) & ">" → < 0>
	VarType(Empty) & VarType(Null) & VarType(1) & VarType(1&) & VarType(Now) & VarType("") & VarType(Nothing) → 0123789
	IsEmpty(Empty) & IsEmpty("") & IsNull(Null) & IsNull(Empty) & IsNumeric(Empty) & IsNumeric("1x") → -10-10-10
	(Rnd = Rnd(0)) & (Rnd(-1) = Rnd(-1)) & (Rnd = Rnd) & (Rnd < 1) → -1-10-1
	Format(Pmt(.1, 2, 100, 10, 1), "0.00") & Format(PV(.1, 2, -10, -50), " 0.00") → -56.71 58.68
	IPmt(.1, 1, 2, 100, 0, 1) & " " & Format(IPmt(.1, 2, 2, 100, 0, 1), "0.00") → 0 -4.76
	IPmt(.1, 3, 2, 100) → error 5
`);

testTable(test, 'dates', evaluate, `
	Year("1/1/29") & " " & Year("1/1/30") & " " & Year("1/1/99") & " " & Year("1/1/00") → 2029 1930 1999 2000
	Year(Now) & " " & Month(Now) & " " & Day(Now) & " " & Weekday(Now) & " " & Hour(Now) & " " & Minute(Now) → 2026 3 4 4 15 6
	CLng(DateSerial(1900, 1, 1)) & " " & CVDate(2.5) → 2 1/1/1900 12:00:00 PM
	DateValue("13/2/2026") & " " & DateValue("Tuesday, 31 March 2026") & " " & DateValue("May 1999") → 2/13/2026 3/31/2026 5/1/1999
	Hour("12:30 PM") & " " & Hour("1 pm") & " " & Hour("11:59 AM") & " " & Hour("23:59:59") → 12 13 11 23
	IsDate("24:00") & IsDate("1:60") & IsDate("1:00:60") & IsDate("2/29/2025") & IsDate("2/29/2024") & IsDate(Now) → 0000-1-1
	IsNull(Year(Null)) → -1
`);

testTable(test, 'Format', evaluate, String.raw`
	Format(2.5, "0") & " " & Format(-2.5, "0") & " " & Format(2.49, "0") & " " & Format(123, "#,##0") → 3 -3 2 123
	Format(1.5, "0.0##") & " " & Format(1.5, "0.000") & " " & Format(5, "0;(0);z") → 1.5 1.500 5
	Format(1234.5, "Fixed") & " " & Format(1234.5, "Standard") & " " & Format(1234.5, "General Number") → 1234.50 1,234.50 1234.5
	Format(.5, "Percent") & " " & Format(1234.5, "Scientific") & " " & Format(-3, "Currency") → 50.00% 1.23E+03 ($3.00)
	Format(-1, "Yes/No") & Format(2, "True/False") & Format(0, "True/False") & Format(1, "On/Off") & Format(0, "On/Off") → YesTrueFalseOnOff
	Format(Now, "General Date") & ", " & Format(Now, "Medium Date") & ", " & Format(Now, "Short Date") → 3/4/2026 3:06:07 PM, 04-Mar-26, 3/4/2026
	Format(Now, "Long Time") & ", " & Format(Now, "Medium Time") & ", " & Format(Now, "Short Time") → 3:06:07 PM, 03:06 PM, 15:06
	Format(Now, "dddd mmmm m w n s A/P") → Wednesday March 3 4 6 7 P
	Format("4/1/2026 12:00", "q AM/PM") & Format("1/3/2026", " ww") & Format("1/4/2026", " ww") → 2 PM 1 2
	Format("AB", "<") & Format("", "@;\n\o\n\e") & Format(Null, "0;0;0;\?") & Format("abc", "(&&)") → abnone?(ab)c
`);

testTable(test, 'what later Basics added', evaluate, `
	Replace("aaa", "a", "b", 2) & " " & Replace("aaa", "a", "b", 1, 1) & " " & Replace("aA", "a", "b") → bb baa bA
	Join(Split("a,,b", ",")) & UBound(Split("a b c")) & LBound(Array(1)) → a  b20
	InStrRev("abab", "ab") & InStrRev("ab", "x") & InStrRev("ab", "b", 3) & InStrRev("aB", "b", -1, 1) → 3002
	Choose(1, "a", "b") & IsNull(Choose(0, "a")) & IsNull(Choose(2, "a")) & IIf(1, "y", "n") → a-1-1y
	Round(3.5) & " " & Round(.125, 2) & " " & CBool(7) & CBool(0) & AscW(ChrW(65)) → 4 .12 -1065
	IsArray(Array()) & IsArray(1) & IsObject(Nothing) & IsObject(1) & MonthName(12) → -10-10December
	MonthName(13) → error 5
	DateAdd("yyyy", 1, "2/29/2024") & " " & DateAdd("q", 1, Date) & " " & DateAdd("ww", -1, Date) → 2/28/2025 6/4/2026 2/25/2026
	DateAdd("h", 9, Now) & ", " & DateAdd("n", 1, Now) & ", " & DateAdd("s", 1, Now) → 3/5/2026 12:06:07 AM, 3/4/2026 3:07:07 PM, 3/4/2026 3:06:08 PM
	DateDiff("m", "1/31/2026", "2/1/2026") & DateDiff("d", Now, Date - 2) → 1-2
	DateAdd("x", 1, Now) → error 5
	Asc(vbCr) & Asc(vbLf) & Asc(vbTab) & Asc(vbCrLf) & Len(vbNullString) → 13109130
	vbOKOnly & vbOKCancel & vbAbortRetryIgnore & vbYesNoCancel & vbYesNo & vbRetryCancel → 012345
	vbOK & vbCancel & vbAbort & vbRetry & vbIgnore & vbYes & vbNo → 1234567
	vbCritical & " " & vbQuestion & " " & vbExclamation & " " & vbInformation & " " & vbDefaultButton2 & " " & vbDefaultButton3 → 16 32 48 64 256 512
`);

testTable(test, 'errors by number', run, `
	MsgBox Error(0) & Error(6): MsgBox Error(9): MsgBox Error(11): MsgBox Error(13): MsgBox Error(53) → Overflow | Subscript out of range | Division by zero | Type mismatch | File not found
	On Error Resume Next⏎x = 1 / 0⏎MsgBox Err & " " & Erl: Err = 7: MsgBox Err: Err.Clear: MsgBox Err.Number → 11 2 | 7 | 0
	On Error Resume Next: Err.Raise 1000, "", "Mine": MsgBox Err & Err.Description → 1000Mine
	Error 0 → error 5 at 1
	Assert 1: MsgBox "held": Assert 0 → held | error 5 at 1
	x = DDEInitiate("a", "b") → error 282 at 1
	Return → error 3 at 1
	Resume Next → error 20 at 1
	MsgBox "a", 6 → error 5 at 1
`);

testTable(test, 'each MsgBox style gives the number of its default button', style => run(`MsgBox MsgBox("?", ${style})`).at(-1), `
	0 → 1
	1 + 256 → 2
	2 → 3
	2 + 256 → 4
	2 + 512 + 16 → 5
	3 → 6
	3 + 512 → 2
	4 + 256 + 32 → 7
	4 + 512 → 6
	5 → 4
`);
