'MacroName:LCCutter
'MacroDescription:Completes the LC call number in 090 with a Cutter number from the Library of Congress table, and the date. Check it against your shelflist.

Option Explicit

'$Include: "Library!Cutters"

' The rows of the table, with a place for each letter from a to z. A hyphen is a letter that the row leaves out.
'                        abcdefghijklmnopqrstuvwxyz
Const AFTER_VOWEL     = "22-3-------445-6-78899999-"
Const AFTER_S         = "2---4--55---6666---78-9999"
Const AFTER_QU        = "3---4---5-----6--7-8----9-"
Const AFTER_CONSONANT = "3---4---5-----6--7--8---9-"
Const EXPANSION       = "33334444555566677778889999"

Function Place(letter$) As Integer
  Place = Asc(letter$) - Asc("a") + 1
End Function

Function ExpansionDigit(letter$) As String
  If letter$ Like "[a-z]" Then ExpansionDigit = Mid$(EXPANSION, Place(letter$), 1)
End Function

' Two digits for the letters that follow the initial. A letter that the row leaves out files late under the one before it.
Function Digits(row$, letters$) As String
  Dim i%
  If Not (letters$ Like "[a-z]*") Then
    Digits = "2"
    Exit Function
  End If
  i = Place(letters$)
  If Mid$(row$, i, 1) = "-" Then
    Digits = Right$(WithoutEnding(Left$(row$, i), "-"), 1) & "8"
  Else
    Digits = Mid$(row$, i, 1) & ExpansionDigit(Mid$(letters$, 2, 1))
  End If
End Function

Function CutterFor(words$) As String
  Dim letters$, number$
  letters = Swapped(words$, " ", "")
  If letters Like "#*" Then
    ' Numerals file first, in A12 to A19.
    CutterFor = "A1" & Mid$("2234567899", Val(Left$(letters, 1)) + 1, 1)
    Exit Function
  ElseIf letters Like "[aeiou]*" Then
    number = Digits(AFTER_VOWEL, Mid$(letters, 2))
  ElseIf letters Like "sch*" Then
    number = "3" & ExpansionDigit(Mid$(letters, 4, 1))
  ElseIf letters Like "sc[i-z]*" Or letters Like "sd*" Then
    number = "39"
  ElseIf letters Like "s*" Then
    number = Digits(AFTER_S, Mid$(letters, 2))
  ElseIf letters Like "qu*" Then
    number = Digits(AFTER_QU, Mid$(letters, 3))
  ElseIf letters Like "q[a-t]*" Then
    number = "2" & ExpansionDigit(Mid$(letters, 2, 1))
  Else
    number = Digits(AFTER_CONSONANT, Mid$(letters, 2))
  End If
  CutterFor = UCase$(Left$(letters, 1)) & number
End Function

Sub Main
  Dim words$, field$, item$

  Connect "LC Cutter"
  If LacksBibliographic() Then Exit Sub
  words = WordsToCutter()
  If words = "" Then Exit Sub

  item = CutterFor(words)
  field = CallNumberField("090", "050")
  If field = "" Then
    Tell "The Cutter number is ." & item & ". To have it added, put a class number in field 090 or 050."
    Exit Sub
  End If

  ' Only a call number's first Cutter takes a period, and only a monograph takes a date.
  If Not (Subfield(field, "a") Like "*#*.[A-Z]*") Then item = "." & item
  If FixedValue("Dates") Like "####" And Not (FixedValue("BLvl") Like "[bis]") Then item = item & " " & FixedValue("Dates")
  SetItemNumber field, item
End Sub
