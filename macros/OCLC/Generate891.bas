'MacroName:Generate891
'MacroDescription:Adds a pair of 891 fields to a serial: the captions and pattern (853) and the first issue (863), from the frequency and from 362 or 588. Review them afterward.

Option Explicit

'$Include: "Library!Common"

' A word's place in this list is its code.
Const PERIODS = "january february march april may june july august september october november december - - - - - - - - spring summer autumn winter"

' Captions and Numbers have a bar after each level.
Type Issue
  Levels As Integer
  Captions As String
  Numbers As String
  YearPart As String
  Period As String
  DayPart As String
End Type

'--- Frequency

' The code for 853 $w. Where the fixed field has none, the words of 310 decide.
Function FrequencyCode() As String
  Const NAMES = "|annual a|bimonthly b|semiweekly c|daily d|biweekly e|semiannual f|biennial g|triennial h|monthly m|quarterly q|semimonthly s|weekly w|irregular x|"
  Dim code$
  code = FixedValue("Freq")
  If Not (code Like "[a-kmqstw]") Then code = Left$(After(NAMES, "|" & GetField$(LCase$(Subfield(ReadField("310", 1), "a")), 1, " ,.") & " "), 1)
  If code = "" And FixedValue("Regl") = "x" Then code = "x"
  FrequencyCode = code
End Function

' 0 where the number varies or is not known.
Function IssuesPerYear(frequency$) As Integer
  If frequency$ <> "" And Not (FixedValue("Regl") Like "[nx]") Then IssuesPerYear = Val(After("|b6|e26|f2|j36|m12|q4|s24|t3|w52", "|" & frequency$))
End Function

'--- The first issue

' From a 362 in either style, or else from the note that says which issue was described.
Function Designation() As String
  Dim field$, found$, n%
  For n = FieldCount("[35][068][028]") To 1 Step -1
    field = ReadField("[35][068][028]", n)
    If IsOtherScript(field) Then field = ""
    If field Like "3620*" And Subfield(field, "a") Like "[!-]*" Then
      found = Before(Subfield(field, "a"), "-")
    ElseIf field Like "3621*[Bb]egan [wi][in]*" Then
      found = After(Mid$(After(field, "egan "), 2), " ")
    ElseIf field Like "5880*" Then
      found = Subfield(field, "a")
    ElseIf field Like "5*Description based on*#*" Then
      found = After(field, "based on")
    End If
  Next n
  found = Before(Before(Before(Before(found, Delimiter), ";"), " = "), "viewed")
  Designation = Swapped(Swapped(Swapped(found, "[", ""), "]", ""), "?", "")
End Function

' 01 to 12 for a month and 21 to 24 for a season; "01/02" for a combined issue; nothing for any other word.
Function PeriodCode(word$) As String
  Dim plain$, code$, i%
  plain = Swapped(Swapped(LCase$(Before(word$, "/")), ".", ""), "fall", "autumn")
  If Len(plain) < 3 Then Exit Function
  For i = 1 To 24
    If StartsWith(GetField$(PERIODS, i, " "), plain) Then code = Format$(i, "00")
  Next i
  If code <> "" And InStr(word$, "/") > 0 Then code = WithoutEnding(code & "/" & PeriodCode(After(word$, "/")), "/")
  PeriodCode = code
End Function

Function Abbreviated(caption$) As String
  Select Case LCase$(caption$)
    Case "volume", "vol.", "vol", "v"
      Abbreviated = "v."
    Case "number", "no", "#"
      Abbreviated = "no."
    Case "part"
      Abbreviated = "pt."
    Case "edition"
      Abbreviated = "ed."
    Case ""
      Abbreviated = "(*)"
    Case Else
      ' German captions are nouns, and keep their capitals.
      If FixedValue("Lang") = "ger" Then Abbreviated = caption$ Else Abbreviated = LCase$(caption$)
  End Select
End Function

Function IsYear(word$) As Integer
  IsYear = word$ Like "1[5-9]##" Or word$ Like "20##" Or word$ Like "[12]###/##*"
End Function

' A holdings field gives both years of "1999/00" in full.
Function InFull(years$) As String
  Dim last%
  InFull = years$
  If Not (years$ Like "####/##") Then Exit Function
  last = Val(Left$(years$, 2) & Right$(years$, 2))
  If last < Val(years$) Then last = last + 100
  InFull = Left$(years$, 5) & last
End Function

Function FromRoman(word$) As Integer
  Dim total%, previous%, value%, i%
  For i = Len(word$) To 1 Step -1
    value = Val(GetField$("1 5 10 50 100", InStr("IVXLC", Mid$(word$, i, 1)), " "))
    If value < previous Then total = total - value Else total = total + value
    previous = value
  Next i
  FromRoman = total
End Function

Sub AddLevel(first As Issue, caption$, number$)
  first.Levels = first.Levels + 1
  first.Captions = first.Captions & caption$ & "|"
  first.Numbers = first.Numbers & number$ & "|"
End Sub

' Reads "Vol. 3, no. 2 (Apr. 15, 1990)", "2nd ed. (1987)" or "Spring 2004" a word at a time.
Sub ReadIssue(statement$, first As Issue)
  Dim words$, word$, caption$, isInParentheses%, isNumbering%
  words = Swapped(Swapped(Swapped(Swapped(statement$, "(", " ( "), ")", " "), ",", " "), ":", " ")
  words = Swapped(Swapped(Swapped(words, ".", ". "), ". /", "./"), "#", " # ")
  Do While Trim$(words) <> ""
    word = Before(LTrim$(words), " ")
    words = LTrim$(After(LTrim$(words), " "))
    If InStr(" to through released ", " " & word & " ") > 0 Then Exit Do
    If word Like "#*" Then word = Swapped(WithoutEnding(word, ".-"), "-", "/")
    If caption <> "" And Not (word Like "*[!IVXLC]*") Then word = CStr(FromRoman(word))
    isNumbering = Not isInParentheses And first.Period = "" And first.Levels < 6

    If word = "(" Then
      isInParentheses = TRUE
    ElseIf PeriodCode(word) <> "" Then
      If first.Period = "" Then first.Period = PeriodCode(word)
    ElseIf IsYear(word) And Not (isNumbering And Abbreviated(caption) = "no.") Then
      If first.YearPart = "" Then first.YearPart = InFull(word)
    ElseIf word Like "#*[snrt][tdh]" And isNumbering And PeriodCode(Before(words, " ")) = "" Then
      AddLevel first, "+" & Swapped(Abbreviated(Before(words, " ")), "(*)", ""), CStr(Val(word))
    ElseIf word Like "#*" And isNumbering And (caption <> "" Or PeriodCode(Before(words, " ")) = "") Then
      AddLevel first, Abbreviated(caption), word
    ElseIf word Like "#*" Then
      If first.DayPart = "" And first.YearPart = "" And Val(word) <= 31 Then first.DayPart = Format$(Val(word), "00")
    End If
    If word Like "*[0-9(]*" Then caption = "" Else caption = word
  Loop
  If first.Period = "" Then first.DayPart = ""
End Sub

'--- The fields

' The month or season in which a volume starts, counted back from the first issue.
Function CalendarChange(first As Issue, perYear%) As String
  Dim elapsed%, period%
  elapsed = Val(GetField$(first.Numbers, 2, "|")) - 1
  period = Val(first.Period)
  If period = 0 Or elapsed < 0 Or elapsed >= perYear% Then Exit Function
  If elapsed = 0 Then
    CalendarChange = Left$(first.Period, 2) & first.DayPart
  ElseIf period > 20 Then
    If 4 Mod perYear% = 0 Then CalendarChange = CStr(21 + (period - 21 - elapsed * 4 \ perYear% + 4) Mod 4)
  ElseIf 12 Mod perYear% = 0 Then
    CalendarChange = Format$(1 + (period - 1 - elapsed * 12 \ perYear% + 12) Mod 12, "00")
  End If
End Function

Sub AddPart(pattern$, holding$, code$, caption$, value$)
  If value$ = "" Then Exit Sub
  AppendSubfield pattern$, code$, caption$
  AppendSubfield holding$, code$, value$
End Sub

Sub AddPair(first As Issue)
  Dim pattern$, holding$, frequency$, codes$, perYear%, level%
  frequency = FrequencyCode()
  If first.Levels = 2 Then perYear = IssuesPerYear(frequency)
  ' The first indicator says whether the pattern is enough to compress and expand holdings.
  If frequency <> "" And (first.Levels < 2 Or perYear > 0) Then pattern = "89120" Else pattern = "89130"
  pattern = Spelled(pattern & "$9 853 $8 1")
  holding = Spelled("89141$9 863 $8 1.1")

  For level = 1 To first.Levels
    AddPart pattern, holding, Mid$("abcdef", level, 1), GetField$(first.Captions, level, "|"), GetField$(first.Numbers, level, "|")
    If level > 1 Then
      If perYear > 0 Then AppendSubfield pattern, "u", CStr(perYear) Else AppendSubfield pattern, "u", "und"
      ' A number too high for one volume must run on from the volumes before.
      If perYear > 0 And Val(GetField$(first.Numbers, level, "|")) > perYear Then AppendSubfield pattern, "v", "c" Else AppendSubfield pattern, "v", "r"
    End If
  Next level

  ' A serial with dates alone has them in the subfields for numbering.
  If first.Levels = 0 Then codes = "abc" Else codes = "ijk"
  AddPart pattern, holding, Mid$(codes, 1, 1), "(year)", first.YearPart
  AddPart pattern, holding, Mid$(codes, 2, 1), GetField$("(month) (season)", 1 + Val(first.Period) \ 20, " "), first.Period
  AddPart pattern, holding, Mid$(codes, 3, 1), "(day)", first.DayPart
  If frequency = "" Then frequency = Fill
  AppendSubfield pattern, "w", frequency
  AppendSubfield pattern, "x", CalendarChange(first, perYear)
  PutField pattern
  PutField holding
End Sub

Sub Main
  Dim first As Issue

  Connect "Generate 891"
  If LacksBibliographic() Then Exit Sub
  If FixedValue("BLvl") <> "s" Then
    Warn "This record is not for a serial (BLvl s)."
  ElseIf Not IsPrompt(ReadField("891", 1)) Then
    Tell "The record already has a pattern in 891. Delete those fields to generate them again."
  Else
    ReadIssue Designation(), first
    If first.Levels = 0 And first.YearPart = "" Then
      Warn "No first issue was found. Give its numbering or date in 362, or in a 588 ""Description based on"" note."
    Else
      AddPair first
    End If
  End If
End Sub
