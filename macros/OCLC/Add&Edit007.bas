'MacroName:Add&Edit007
'MacroDescription:Edits the 007 at the cursor, or adds one, with a menu of the codes for each element. Needs PhysicalDescription.tsv.

Option Explicit

'$Include: "Library!Common"

Const MOST_ELEMENTS = 16

Dim Table As String
Dim Original As String
Dim Category As String
Dim Result As String

'--- The table

' Column 1 is the element's subfield, 2 its width, 3 its name and 4 its codes. Nothing past the last element.
Function Element(n%, column%) As String
  Element = GetField$(LookUp(Table, Category & n%), column%, Chr$(9))
End Function

' A code with its meaning, or nothing if it is not listed.
Function EntryFor(n%, code$) As String
  Dim meaning$
  meaning = Before(After("|" & Element(n%, 4), "|" & code$ & " "), "|")
  If meaning <> "" Then EntryFor = code$ & " " & meaning
End Function

' A wide element is a listed code, a number with hyphens for unknown digits, or a run of one-letter codes.
Function IsValid(n%, code$) As Integer
  Dim size%, i%
  size = Val(Element(n%, 2))
  If code$ = "" Or code$ = String$(size, "|") Or EntryFor(n%, code$) <> "" Then
    IsValid = TRUE
  ElseIf InStr(Element(n%, 4), "--- ") > 0 Then
    IsValid = Len(code$) = size And Not (code$ Like "*[!0-9-]*")
  ElseIf Len(code$) <= size Then
    IsValid = TRUE
    For i = 1 To Len(code$)
      If EntryFor(n%, Mid$(code$, i, 1)) = "" Then IsValid = FALSE
    Next i
  End If
End Function

'--- Starting values

Function LikelyCategory() As String
  Dim recordType$
  recordType = FixedValue("Type")
  LikelyCategory = Mid$("tqqaavsskcoz", InStr("cdefgijkmor", Left$(recordType & " ", 1)) + 1, 1)
  If FixedValue("CrTp") = "d" Then LikelyCategory = "d"
  If recordType = "g" And FixedValue("TMat") = "m" Then LikelyCategory = "m"
  If recordType = "g" And FixedValue("TMat") Like "[fst]" Then LikelyCategory = "g"
  If FixedValue("Form") Like "[abc]" Then LikelyCategory = "h"
  If FixedValue("Form") Like "[oqs]" Then LikelyCategory = "c"
  If FixedValue("Form") = "f" Then LikelyCategory = "f"
End Function

' The codes, from the first element on, for the commonest things that a 300 describes.
Function UsualCodes() As String
  Dim physical$
  physical = Category & ":" & LCase$(ReadField("300", 1))
  If physical Like "a:*atlas*" Then UsualCodes = "d u a n z n"
  If physical Like "a:*map*col*" Then UsualCodes = "j c a n z n"
  If physical Like "c:*online*" Or (Category = "c" And FixedValue("Form") = "o") Then UsualCodes = "r u n"
  If physical Like "c:*4 3/4*" Then UsualCodes = "o u g"
  If physical Like "h:*microfiche*" Then UsualCodes = "e"
  If physical Like "h:*microfilm*" Then UsualCodes = "d"
  If physical Like "s:*disc*4 3/4*" Then UsualCodes = "d f u n g n n m m n e u"
  If physical Like "s:*33 1/3*12 in*" Then UsualCodes = "d b u m e n n m p l u u"
  If physical Like "s:*cassette*" Then UsualCodes = "s l u n j l c m n n u u"
  If physical Like "v:*videodisc*" Then UsualCodes = "d u u a i z u"
  If physical Like "v:*videocassette*1/2 in*" Then UsualCodes = "f u b a h o u"
End Function

' The code in the field that is being edited. Two elements may share a subfield.
Function RecordedCode(n%) As String
  Dim start%
  start = 1
  If Element(n% - 1, 1) = Element(n%, 1) Then start = 2
  RecordedCode = Swapped(Mid$(Subfield(Original, Element(n%, 1)), start, Val(Element(n%, 2))), Fill, "|")
End Function

' "Unknown" where the element has such a code. The elements that only preservation needs start empty.
Function StartingCode(n%) As String
  Dim code$, i%
  If Subfield(Original, "a") = Category Then
    code = RecordedCode(n%)
  ElseIf Not ((Category = "c" And n% > 4) Or (Category = "m" And n% > 7)) Then
    code = GetField$(UsualCodes(), n%, " ")
    For i = 1 To 3
      If code = "" Then code = Before(EntryFor(n%, GetField$("u uu ---", i, " ")), " ")
    Next i
    If code = "" Then code = "|"
  End If
  StartingCode = code
End Function

'--- The dialog

Sub ShowCategory
  Dim items() As String, code$, n%
  Category = Left$(DlgText("Category"), 1)
  For n = 1 To MOST_ELEMENTS
    DlgVisible "Name" & n, Abs(Element(n, 1) <> "")
    DlgVisible "Code" & n, Abs(Element(n, 1) <> "")
    If Element(n, 1) <> "" Then
      DlgText "Name" & n, "$" & Element(n, 1) & " " & Element(n, 3)
      ListItems Element(n, 4), items()
      DlgListBoxArray "Code" & n, items()
      code = StartingCode(n)
      If EntryFor(n, code) <> "" Then code = EntryFor(n, code)
      DlgText "Code" & n, code
    End If
  Next n
End Sub

' Builds the result. It is FALSE, with the focus on the fault, if a code is not valid.
Function ReadCodes() As Integer
  Dim code$, n%
  Result = "007  " & Category
  For n = 1 To MOST_ELEMENTS
    If Element(n, 1) = "" Then Exit For
    code = LCase$(Before(Trim$(DlgText("Code" & n)), " "))
    If Not IsValid(n, code) Then
      Warn """" & code & """ is not a code for " & LCase$(Element(n, 3)) & ". Choose one from its list."
      DlgFocus "Code" & n
      Exit Function
    End If
    code = Swapped(Swapped(code, "#", ""), "|", Fill)
    If Element(n + 1, 1) = Element(n, 1) And code = "" Then code = Fill
    If Element(n - 1, 1) = Element(n, 1) Then Result = Result & code Else AppendSubfield Result, Element(n, 1), code
  Next n
  ReadCodes = TRUE
End Function

Function On007Event(id$, action%, value&) As Integer
  If action% = 1 Or (action% = 2 And id$ = "Category") Then ShowCategory
  If action% = 2 And id$ = "OK" Then On007Event = Not ReadCodes()
End Function

Sub Main
  Dim categories() As String, row%, i%

  Connect "Add a 007"
  If LacksBibliographic() Then Exit Sub
  Table = LoadTable("PhysicalDescription.tsv")
  If Table = "" Then Exit Sub
  ListItems LookUp(Table, "categories"), categories()

  row = CS.CursorRow
  If ReadRow(row) Like "007*" Then
    Original = ReadRow(row)
    MacroTitle = "Edit the 007"
  End If
  Category = Subfield(Original, "a")
  If Element(1, 1) = "" Then Category = LikelyCategory()

  Begin Dialog PhysicalDialog 280, 232, MacroTitle, .On007Event
    Text 6, 8, 130, 8, "$a &Category of material"
    DropListBox 140, 6, 134, 130, categories(), .Category
    Text 6, 20, 130, 8, "", .Name1
    DropComboBox 140, 18, 134, 100, "", .Code1
    Text 6, 32, 130, 8, "", .Name2
    DropComboBox 140, 30, 134, 100, "", .Code2
    Text 6, 44, 130, 8, "", .Name3
    DropComboBox 140, 42, 134, 100, "", .Code3
    Text 6, 56, 130, 8, "", .Name4
    DropComboBox 140, 54, 134, 100, "", .Code4
    Text 6, 68, 130, 8, "", .Name5
    DropComboBox 140, 66, 134, 100, "", .Code5
    Text 6, 80, 130, 8, "", .Name6
    DropComboBox 140, 78, 134, 100, "", .Code6
    Text 6, 92, 130, 8, "", .Name7
    DropComboBox 140, 90, 134, 100, "", .Code7
    Text 6, 104, 130, 8, "", .Name8
    DropComboBox 140, 102, 134, 100, "", .Code8
    Text 6, 116, 130, 8, "", .Name9
    DropComboBox 140, 114, 134, 100, "", .Code9
    Text 6, 128, 130, 8, "", .Name10
    DropComboBox 140, 126, 134, 100, "", .Code10
    Text 6, 140, 130, 8, "", .Name11
    DropComboBox 140, 138, 134, 100, "", .Code11
    Text 6, 152, 130, 8, "", .Name12
    DropComboBox 140, 150, 134, 100, "", .Code12
    Text 6, 164, 130, 8, "", .Name13
    DropComboBox 140, 162, 134, 100, "", .Code13
    Text 6, 176, 130, 8, "", .Name14
    DropComboBox 140, 174, 134, 100, "", .Code14
    Text 6, 188, 130, 8, "", .Name15
    DropComboBox 140, 186, 134, 100, "", .Code15
    Text 6, 200, 130, 8, "", .Name16
    DropComboBox 140, 198, 134, 100, "", .Code16
    OKButton 170, 214, 50, 14
    CancelButton 224, 214, 50, 14
  End Dialog
  Dim choice As PhysicalDialog

  For i = 0 To UBound(categories)
    If Left$(categories(i), 1) = Category Then choice.Category = i
  Next i
  If Dialog(choice) = 0 Then Exit Sub

  If HasField(Result) Then
    If Result <> Original Then Tell "The record already has this 007."
  ElseIf Original <> "" Then
    CS.SetFieldLine row, Result
  Else
    PutField Result
  End If
End Sub
