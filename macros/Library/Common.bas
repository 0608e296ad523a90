'MacroName:Common
'MacroDescription:Shared code for strings, fields, subfields and data files. Other macros include it; it does not run by itself.

Option Explicit

Global CS As Object
Global MacroTitle As String
Global Delimiter As String
Global Fill As String

'--- Strings

Function StartsWith(s$, start$) As Integer
  StartsWith = (Left$(s$, Len(start$)) = start$)
End Function

Function EndsWith(s$, ending$) As Integer
  EndsWith = (Right$(s$, Len(ending$)) = ending$)
End Function

Function Swapped(s$, old$, replacement$) As String
  Dim result$, start%, found%
  start = 1
  found = InStr(s$, old$)
  Do While found > 0
    result = result & Mid$(s$, start, found - start) & replacement$
    start = found + Len(old$)
    found = InStr(start, s$, old$)
  Loop
  Swapped = result & Mid$(s$, start)
End Function

' The text before the first mark, or all of it.
Function Before(s$, mark$) As String
  Before = Left$(s$, InStr(s$ & mark$, mark$) - 1)
End Function

' The text after the first mark, or nothing.
Function After(s$, mark$) As String
  After = Mid$(s$, InStr(s$ & mark$, mark$) + Len(mark$))
End Function

Function LastWord(s$) As String
  Dim i%
  For i = Len(s$) To 1 Step -1
    If Mid$(s$, i, 1) = " " Then Exit For
  Next i
  LastWord = Mid$(s$, i + 1)
End Function

Function EndsInReference(s$) As Integer
  EndsInReference = Right$(s$, 8) Like "&[#]x????;" Or Right$(s$, 9) Like "&[#]x?????;"
End Function

' Takes any of these characters off the end, but not the semicolon that closes a character reference.
Function WithoutEnding(s$, characters$) As String
  Dim result$
  result = s$
  Do While result <> ""
    If InStr(characters$, Right$(result, 1)) = 0 Or EndsInReference(result) Then Exit Do
    result = Left$(result, Len(result) - 1)
  Loop
  WithoutEnding = result
End Function

' Fills an array with the items of a list that bars divide. An empty list gives one empty item.
Sub ListItems(list$, items() As String)
  Dim rest$, i%
  rest = list$
  Do
    ReDim Preserve items(i)
    items(i) = Before(rest, "|")
    rest = After(rest, "|")
    i = i + 1
  Loop Until rest = ""
End Sub

Function WithPeriod(s$) As String
  WithPeriod = s$
  If Not (s$ Like "*[.?!-]" Or s$ Like "*[.?!]""") Then WithPeriod = s$ & "."
End Function

Function Reference(code&) As String
  Dim digits$
  digits = Hex$(code&)
  If Len(digits) < 4 Then digits = Right$("000" & digits, 4)
  Reference = "&#x" & digits & ";"
End Function

' A dialog gives Windows-1252, whose codes above 127 mean other things in a record. References are safe in both.
Function FromKeyboard(typed$) As String
  Const CODES_128_TO_158 = "20AC 81 201A 192 201E 2026 2020 2021 2C6 2030 160 2039 152 8D 17D 8F 90 2018 2019 201C 201D 2022 2013 2014 2DC 2122 161 203A 153 9D 17E"
  Dim result$, i%, code&
  For i = 1 To Len(typed$)
    code = Asc(Mid$(typed$, i, 1))
    ' cnx gives a typed sharp s the code 159, and knows the letter behind a 63, so those pass as they are.
    If code < 128 Or code = 159 Then
      result = result & Mid$(typed$, i, 1)
    Else
      If code < 159 Then code = Val("&H" & GetField$(CODES_128_TO_158, code - 127, " "))
      result = result & Reference(code)
    End If
  Next i
  FromKeyboard = result
End Function

'--- The client

Sub Connect(title$)
  Set CS = CreateObject("Connex.Client")
  MacroTitle = title$
  Delimiter = Chr$(223)
  Fill = Chr$(252)
End Sub

Sub Tell(message$)
  MsgBox message$, 64, MacroTitle
End Sub

Sub Warn(message$)
  MsgBox message$, 48, MacroTitle
End Sub

Function IsBibliographic() As Integer
  Select Case CS.ItemType
    Case 0, 1, 2, 17, 19
      IsBibliographic = TRUE
  End Select
End Function

Function IsAuthority() As Integer
  Select Case CS.ItemType
    Case 3, 4, 14, 18, 20
      IsAuthority = TRUE
  End Select
End Function

' These two say what is wrong, so that a macro has only to stop.
Function LacksRecord() As Integer
  If IsBibliographic() Or IsAuthority() Then Exit Function
  Warn "Open a bibliographic or an authority record first."
  LacksRecord = TRUE
End Function

Function LacksBibliographic() As Integer
  If IsBibliographic() Then Exit Function
  Warn "Open a bibliographic record first."
  LacksBibliographic = TRUE
End Function

'--- The fixed field. Its labels do not work while it is shown as variable fields.

Function FixedValue(label$) As String
  Dim value$, isHidden%
  isHidden = (CS.FixedFieldPosition = 0)
  If isHidden Then CS.FixedFieldPosition = 1
  CS.GetFixedField label$, value
  If isHidden Then CS.FixedFieldPosition = 0
  FixedValue = value
End Function

Sub SetFixedValue(label$, value$)
  Dim isHidden%
  isHidden = (CS.FixedFieldPosition = 0)
  If isHidden Then CS.FixedFieldPosition = 1
  CS.SetFixedField label$, value$ & " "
  If isHidden Then CS.FixedFieldPosition = 0
End Sub

'--- Subfields. A field is its tag, two indicators and data.

' Writes out the first subfield's code, which the client hides when it is "a".
Function CodedData(field$) As String
  Dim content$
  content = LTrim$(Mid$(field$, 6))
  If content <> "" And Not StartsWith(content, Delimiter) Then content = Delimiter & "a " & content
  CodedData = content
End Function

' The nth subfield as its code and its text, such as "bpoems"; nothing past the last.
Function SubfieldAt(field$, n%) As String
  Dim part$
  part = GetField$(CodedData(field$), n% + 1, Delimiter)
  SubfieldAt = Left$(part, 1) & Trim$(Mid$(part, 2))
End Function

Function SubfieldCount(field$) As Integer
  Dim content$
  content = CodedData(field$)
  SubfieldCount = Len(content) - Len(Swapped(content, Delimiter, ""))
End Function

' The text of the first subfield with this code.
Function Subfield(field$, code$) As String
  Subfield = Trim$(Before(After(CodedData(field$), Delimiter & code$), Delimiter))
End Function

' Adds a subfield to a field that is being built. An empty value adds nothing.
Sub AppendSubfield(field$, code$, value$)
  If value$ = "" Then Exit Sub
  If Len(field$) > 5 Then field$ = field$ & " "
  If Len(field$) > 5 Or code$ <> "a" Then field$ = field$ & Delimiter & code$ & " "
  field$ = field$ & value$
End Sub

' The field with only the subfields whose codes fit a pattern, such as "[a-d]" or "[!0-9]".
Function KeepSubfields(field$, codes$) As String
  Dim result$, part$, i%
  result = Left$(field$, 5)
  For i = 1 To SubfieldCount(field$)
    part = SubfieldAt(field$, i)
    If Left$(part, 1) Like codes$ Then AppendSubfield result, Left$(part, 1), Mid$(part, 2)
  Next i
  KeepSubfields = result
End Function

' The texts of the subfields whose codes fit a pattern, with blanks between them.
Function SubfieldText(field$, codes$) As String
  Dim result$, part$, i%
  For i = 1 To SubfieldCount(field$)
    part = SubfieldAt(field$, i)
    If Left$(part, 1) Like codes$ Then result = Trim$(result & " " & Mid$(part, 2))
  Next i
  SubfieldText = result
End Function

' Lets a macro spell a field in ASCII: "$" is the delimiter and "~" the fill character.
Function Spelled(template$) As String
  Spelled = Swapped(Swapped(template$, "$", Delimiter), "~", Fill)
End Function

'--- Fields. Other scripts come as character references, which the client decodes when they are written back.

Function WithPlainMarks(field$) As String
  WithPlainMarks = Swapped(Swapped(field$, "&#x01C2;", Delimiter), "&#x220E;", Fill)
End Function

' The nth field whose tag fits the pattern, or nothing.
Function ReadField(tag$, n%) As String
  Dim field$
  If CS.GetFieldUnicode(tag$, n%, field) Then ReadField = WithPlainMarks(field)
End Function

Function ReadRow(row%) As String
  Dim field$
  If CS.GetFieldLineUnicode(row%, field) Then ReadRow = WithPlainMarks(field)
End Function

Function FieldCount(tag$) As Integer
  Dim field$, n%
  Do While CS.GetField(tag$, n + 1, field)
    n = n + 1
  Loop
  FieldCount = n
End Function

' Greek, Cyrillic, Hebrew, Arabic, the scripts of India and of East Asia; not diacritics or punctuation.
Function IsOtherScript(s$) As Integer
  IsOtherScript = s$ Like "*&[#]x03[7-9A-F]?;*" Or s$ Like "*&[#]x0[4-9A-F]??;*" Or s$ Like "*&[#]x[3-9A-D]???;*"
End Function

' A field in another script stands above its romanized partner. This gives the partner, where there is one.
Function RomanField(tag$) As String
  Dim n%
  For n = 1 To FieldCount(tag$)
    RomanField = ReadField(tag$, n)
    If Not IsOtherScript(ReadField(tag$, n)) Then Exit Function
  Next n
  RomanField = ReadField(tag$, 1)
End Function

' A workform's prompt is a field with no text.
Function IsPrompt(field$) As Integer
  IsPrompt = (SubfieldText(field$, "?") = "")
End Function

Function HasField(field$) As Integer
  Dim n%
  For n = 1 To FieldCount(Left$(field$, 3))
    If ReadField(Left$(field$, 3), n) = field$ Then HasField = TRUE
  Next n
End Function

Sub DeleteFields(tag$)
  Do While CS.DeleteField(tag$, 1)
  Loop
End Sub

' Writes a field over the prompt for its tag, or else after the others with that tag.
Sub PutField(field$)
  Dim n%
  For n = 1 To FieldCount(Left$(field$, 3))
    If IsPrompt(ReadField(Left$(field$, 3), n)) Then Exit For
  Next n
  CS.SetField n, field$
End Sub

' Whether field 040 has this code for description rules.
Function FollowsRules(code$) As Integer
  FollowsRules = InStr(ReadField("040", 1) & " ", Delimiter & "e " & code$ & " ") > 0
End Function

' Adds a code for description rules to field 040, before the transcribing library. A general code goes before any others.
Sub AddRules(code$)
  Dim field$, start$, rest$
  field = ReadField("040", 1)
  If field = "" Or FollowsRules(code$) Then Exit Sub
  If code$ <> "pn" And Subfield(field, "e") <> "" Then start = Before(field, Delimiter & "e") Else start = Before(field, Delimiter & "c")
  rest = Mid$(field, Len(start) + 1)
  start = Left$(start, 5) & RTrim$(Mid$(start, 6))
  AppendSubfield start, "e", code$
  CS.SetField 1, RTrim$(start & " " & rest)
End Sub

' Adds a template, and selects its first fill character so that typing replaces it.
Sub PutTemplate(template$)
  Dim field$
  field = Spelled(template$)
  PutField field
  CS.CursorColumn = 6
  If InStr(6, field, Fill) > 0 Then CS.FindText Fill, TRUE
End Sub

'--- Data files, which macros keep in the Macros folder

Function TablePath(fileName$) As String
  TablePath = Environ$("APPDATA") & "\OCLC\Connex\Macros\" & fileName$
End Function

' The whole of a table of up to 32,000 bytes, with a line feed before and after every line.
' One read and then InStr is far quicker than reading line by line. Nothing, with a message, if it is missing.
Function LoadTable(fileName$) As String
  Dim channel%, contents$
  channel = FreeFile
  On Error GoTo Missing
  Open TablePath(fileName$) For Input As #channel
  On Error GoTo 0
  contents = Input$(Lof(channel), channel)
  Close #channel
  LoadTable = Chr$(10) & contents & Chr$(10)
  Exit Function

Missing:
  Warn "The table " & fileName$ & " cannot be opened (" & Error$ & "). Copy it from the bundled OCLC book to the folder of this macro, or to " & TablePath("")
  Resume Done
Done:
End Function

' The rest of the line whose first column is this key, or nothing.
Function LookUp(table$, key$) As String
  Dim start%, rest$
  start = InStr(table$, Chr$(10) & key$ & Chr$(9))
  If start = 0 Then Exit Function
  start = start + Len(key$) + 2
  rest = Mid$(table$, start, InStr(start, table$, Chr$(10)) - start)
  LookUp = Before(rest, Chr$(13))
End Function
