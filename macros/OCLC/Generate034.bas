'MacroName:Generate034
'MacroDescription:Codes the scale and coordinates of each 255 in a field 034: ratios and ranges, degrees or decimal degrees, and celestial charts.

Option Explicit

'$Include: "Library!Common"

' What could not be coded, a line each.
Dim Problems As String

' Signs such as degrees and primes become blanks. Their references hold digits, which would be read as numbers.
Function PlainText(s$) As String
  Dim result$, i%
  result = Swapped(Swapped(s$, "&#x2013;", "--"), "&#x2014;", "--")
  result = Swapped(result, "&#x2212;", "-")
  Do While result Like "*&[#]x*;*"
    result = Before(result, "&#x") & " " & After(After(result, "&#x"), ";")
  Loop
  For i = 1 To Len(result)
    If Asc(Mid$(result, i, 1)) > 127 Then Mid$(result, i, 1) = " "
  Next i
  PlainText = LCase$(result)
End Function

Function Padded(digits$, size%) As String
  Padded = Right$(String$(size%, "0") & digits$, size%)
End Function

'--- Scale

' The denominators of the ratios in a statement, with a blank after each. Thousands may be set off by commas, periods or blanks.
Function Denominators(statement$) As String
  Dim rest$, number$, result$, i%
  rest = " " & Swapped(Swapped(statement$, " :", ":"), ": ", ":")
  Do While InStr(rest, "1:") > 0
    i = InStr(rest, "1:")
    If Not (Mid$(rest, i - 1, 1) Like "#") Then
      number = ""
      Do While Mid$(rest, i + 2, 1) Like "#" Or (number <> "" And Mid$(rest & " ", i + 2, 5) Like "[,. ]###[!0-9]")
        If Mid$(rest, i + 2, 1) Like "#" Then number = number & Mid$(rest, i + 2, 1)
        i = i + 1
      Loop
      If number <> "" Then result = result & number & " "
    End If
    rest = " " & Mid$(rest, i + 2)
  Loop
  Denominators = result
End Function

' The start of each 034 that a statement of scale calls for, one a line.
Function ScaleFields(statement$) As String
  Dim horizontal$, scales$, vertical$, first$, second$, result$, i%
  horizontal = Before(Before(statement$, "vertical"), " not ")
  If InStr(horizontal, "i.e.") > 0 Then horizontal = After(horizontal, "i.e.")
  scales = Denominators(horizontal)
  vertical = Before(Denominators(After(statement$, "vertical scale")), " ")
  If vertical <> "" Then vertical = " $c " & vertical
  first = GetField$(scales, 1, " ")
  second = GetField$(scales, 2, " ")

  If first = "" And statement$ Like "*# mm*per 1*" Then
    first = Trim$(Before(statement$, " mm"))
    Do While first Like "*[!0-9]*"
      first = Mid$(first, 2)
    Loop
    result = "0341 b $h " & Padded(first, 4) & Chr$(10)
  ElseIf first = "" Then
    result = "0340 a" & vertical & Chr$(10)
  ElseIf second <> "" And (horizontal Like "*#*-*1:*" Or horizontal Like "*#* to *1:*") Then
    If Val(first) > Val(second) Then result = second & " $b " & first Else result = first & " $b " & second
    result = "0343 a $b " & result & vertical & Chr$(10)
  Else
    i = 1
    Do While GetField$(scales, i, " ") <> ""
      result = result & "0341 a $b " & GetField$(scales, i, " ") & vertical & Chr$(10)
      i = i + 1
    Loop
  End If
  ScaleFields = result
End Function

'--- Coordinates

' The numbers in a text, with a blank after each.
Function NumbersIn(s$) As String
  Dim result$, i%
  For i = 1 To Len(s$) + 1
    If Mid$(s$, i, 1) Like "#" Or (Mid$(s$, i, 2) Like ".#" And result Like "*#") Then
      result = result & Mid$(s$, i, 1)
    ElseIf result Like "*#" Then
      result = result & " "
    End If
  Next i
  NumbersIn = result
End Function

' Degrees (or hours), minutes and seconds as dddmmss. Where the last number has decimals, the form ends with them.
' Nothing if the numbers are not an angle up to the limit.
Function Angle(s$, size%, limit%) As String
  Dim numbers$, number$, result$, total#, i%
  numbers = NumbersIn(s$)
  If numbers = "" Or GetField$(numbers, 4, " ") <> "" Then Exit Function
  For i = 1 To 3
    number = GetField$(numbers, i, " ")
    If i > 1 And Val(number) >= 60 Then Exit Function
    total = total + Val(number) / 60 ^ (i - 1)
    If i = 1 Then result = Padded(Before(number, "."), size%) Else result = result & Padded(Before(number, "."), 2)
    If InStr(number, ".") > 0 Then
      result = result & "." & Left$(After(number, ".") & "000000", Val(Mid$("643", i, 1)))
      Exit For
    End If
  Next i
  If total <= limit% Then Angle = result
End Function

' One coordinate, such as "w 95 30", as W0953000. The equator and the prime meridian need no hemisphere.
Function Coordinate(s$, hemispheres$, limit%) As String
  Dim degrees$
  degrees = Angle(s$, 3, limit%)
  If degrees = "" Then Exit Function
  If InStr(s$, Right$(hemispheres$, 1)) > 0 Then
    Coordinate = UCase$(Right$(hemispheres$, 1)) & degrees
  ElseIf InStr(s$, Left$(hemispheres$, 1)) > 0 Or Val(degrees) = 0 Then
    Coordinate = UCase$(Left$(hemispheres$, 1)) & degrees
  End If
End Function

' The first or second limit of a range. A single value, which is a center point, stands for both.
Function LimitOf(range$, mark$, n%) As String
  If n% = 2 And InStr(range$, mark$) > 0 Then LimitOf = After(range$, mark$) Else LimitOf = Before(range$, mark$)
End Function

' The planet or moon that a subject heading names. Nothing for a map of the Earth.
Function OtherWorld() As String
  Dim place$, n%
  For n = 1 To FieldCount("651")
    place = WithoutEnding(Subfield(ReadField("651", n), "a"), ".")
    If place = "Moon" Or place Like "* (Satellite)" Or (place Like "* (Planet)" And Not (place Like "Earth*")) Then OtherWorld = Before(place, " (")
  Next n
End Function

Function CoordinateSubfields(statement$) As String
  Dim plain$, value$, result$, widest%, i%
  If statement$ = "" Then Exit Function
  ' Longitudes on other worlds run right round.
  If OtherWorld() = "" Then widest = 180 Else widest = 360
  plain = Swapped(Before(statement$, ")"), "--", "-")
  For i = 1 To 4
    If i <= 2 Then
      value = Coordinate(LimitOf(Before(plain, "/"), "-", i), "ew", widest)
    Else
      value = Coordinate(LimitOf(After(plain, "/"), "-", i - 2), "ns", 90)
    End If
    If value = "" Then
      Problems = Problems & Chr$(10) & "The " & GetField$("west east north south", i, " ") & " limit in 255 $c cannot be read, so the coordinates were left out."
      Exit Function
    End If
    result = result & " $" & Mid$("defg", i, 1) & " " & value
  Next i
  If OtherWorld() <> "" Then result = result & " $z " & OtherWorld()
  CoordinateSubfields = result
End Function

'--- Celestial charts

Function Declination(s$) As String
  If Angle(s$, 3, 90) = "" Then Exit Function
  If InStr(s$, "-") > 0 Then Declination = "S" & Angle(s$, 3, 90) Else Declination = "N" & Angle(s$, 3, 90)
End Function

' A zone reads "(RA 16 hr. 30 min. to 19 hr./Decl. -16 to -49 ;", and the equinox "eq. 1950, epoch 1948)".
Function CelestialSubfields(zone$, equinox$) As String
  Dim ascension$, north$, south$, east$, west$, result$
  If zone$ <> "" Then
    ascension = Before(zone$, "/")
    north = Declination(LimitOf(After(zone$, "/"), " to ", 1))
    south = Declination(LimitOf(After(zone$, "/"), " to ", 2))
    east = Angle(LimitOf(ascension, " to ", 1), 2, 24)
    west = Angle(LimitOf(ascension, " to ", 2), 2, 24)
    If north = "" Or south = "" Or east = "" Or west = "" Then
      Problems = Problems & Chr$(10) & "The zone in 255 $d cannot be read, so it was left out."
    Else
      result = " $j " & north & " $k " & south & " $m " & east & " $n " & west
    End If
  End If
  If NumbersIn(equinox$) <> "" Then result = result & " $p " & Before(NumbersIn(equinox$), " ")
  CelestialSubfields = result
End Function

'--- The record

Function FieldsFor(source$) As String
  Dim coordinates$, rest$
  coordinates = PlainText(Subfield(source$, "c"))
  ' Older records often lack the code before the coordinates.
  If coordinates = "" And PlainText(source$) Like "*([ew] #*/*" Then coordinates = After(PlainText(source$), "(")
  rest = CoordinateSubfields(coordinates) & CelestialSubfields(PlainText(Subfield(source$, "d")), PlainText(Subfield(source$, "e")))
  FieldsFor = Spelled(Swapped(ScaleFields(PlainText(Subfield(source$, "a"))), Chr$(10), rest & Chr$(10)))
End Function

Function RecordedFields() As String
  Dim result$, n%
  For n = 1 To FieldCount("034")
    If Not IsPrompt(ReadField("034", n)) Then result = result & ReadField("034", n) & Chr$(10)
  Next n
  RecordedFields = result
End Function

Sub Main
  Dim fields$, source$, question$, n%

  Connect "Generate 034"
  If LacksBibliographic() Then Exit Sub
  For n = 1 To FieldCount("255")
    source = ReadField("255", n)
    ' A statement in another script only repeats its romanized partner.
    If Not IsPrompt(source) And Not (IsOtherScript(source) And n < FieldCount("255")) Then fields = fields & FieldsFor(source)
  Next n
  If fields = "" Then
    Warn "The record has no field 255 to code."
    Exit Sub
  End If

  If Problems <> "" Then Warn Mid$(Problems, 2) & Chr$(10) & "Coordinates go west--east/north--south, each with its hemisphere, then degrees, minutes and seconds."
  If fields = RecordedFields() Then
    Tell "Field 034 already agrees with field 255."
    Exit Sub
  ElseIf RecordedFields() <> "" Then
    question = "Replace" & Chr$(10) & RecordedFields() & "with" & Chr$(10) & Left$(fields, Len(fields) - 1) & "?"
    If MsgBox(Swapped(question, Delimiter, "$"), 4 + 32 + 256, MacroTitle) <> 6 Then Exit Sub
  End If

  DeleteFields "034"
  Do While fields <> ""
    PutField Before(fields, Chr$(10))
    fields = After(fields, Chr$(10))
  Loop
End Sub
