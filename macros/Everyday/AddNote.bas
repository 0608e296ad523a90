'MacroName:AddNote
'MacroDescription:Adds a note, typed or in a standard wording, with the right tag and final period. A bibliography or index note is coded in the fixed field too.

Option Explicit

'$Include: "Library!Common"

' Each kind is its tag and indicators, then its name, then any standard wordings, all divided by bars.
Dim Kinds() As String
Dim KindCount As Integer

Sub Offer(kind$)
  ReDim Preserve Kinds(KindCount)
  Kinds(KindCount) = kind$
  KindCount = KindCount + 1
End Sub

Sub OfferKinds()
  If IsAuthority() Then
    Offer "667  |Nonpublic general note|Non-Latin script reference not evaluated.|Machine-derived authority record."
    Offer "6780 |Biographical sketch"
    Offer "6781 |Administrative history"
  Else
    Offer "500  |General note|Includes index.|Title from cover.|Title from caption.|Title from spine.|Title devised by cataloger."
    Offer "504  |Bibliography|Includes bibliographical references and index.|Includes bibliographical references.|Includes discography.|Includes filmography."
    Offer "5050 |Contents"
    Offer "5110 |Participants or performers"
    Offer "520  |Summary"
    Offer "538  |System details|Mode of access: World Wide Web."
    Offer "546  |Language|In English.|Closed-captioned.|Staff notation."
    Offer "588  |Source of description|Description based on print version record."
    Offer "590  |Local note|Signed by the author."
  End If
End Sub

' A note that the cataloger typed stays when the kind changes. A standard one goes with its kind.
Function OnNoteEvent(id$, action%, value&) As Integer
  Static shownKind$
  Dim wordings() As String, typed$
  If action% = 1 Or (action% = 2 And id$ = "Kind") Then
    typed = DlgText("Note")
    If InStr(shownKind & "|", "|" & typed & "|") > 0 Then typed = ""
    shownKind = Kinds(DlgValue("Kind"))
    ListItems After(After(shownKind, "|"), "|"), wordings()
    DlgListBoxArray "Note", wordings()
    DlgText "Note", typed
  End If
  If action% = 1 Then DlgFocus "Note"
End Function

' Cont holds up to four codes, in alphabetical order.
Sub AddContentsCode(code$)
  Dim codes$, i%
  codes = Swapped(Swapped(FixedValue("Cont"), Fill, ""), " ", "")
  If InStr(codes, code$) > 0 Or Len(codes) = 4 Then Exit Sub
  For i = 1 To Len(codes)
    If Mid$(codes, i, 1) > code$ Then Exit For
  Next i
  SetFixedValue "Cont", Left$(codes, i - 1) & code$ & Mid$(codes, i)
End Sub

Sub CodeFixedField(field$)
  Dim note$
  note = LCase$(field$)
  If Not (FixedValue("Type") & FixedValue("BLvl") Like "[at][acdm]") Then Exit Sub
  If note Like "50[04]*includes*index*" Then SetFixedValue "Indx", "1"
  If note Like "504*bibliograph*" Then AddContentsCode "b"
  If note Like "504*discograph*" Then AddContentsCode "k"
  If note Like "504*filmograph*" Then AddContentsCode "q"
End Sub

Sub Main
  Dim names() As String, field$, i%

  Connect "Add a note"
  If LacksRecord() Then Exit Sub
  OfferKinds
  ReDim names(KindCount - 1)
  For i = 0 To KindCount - 1
    names(i) = Left$(Kinds(i), 3) & " " & GetField$(Kinds(i), 2, "|")
  Next i

  Begin Dialog NoteDialog 240, 80, "Add a note", .OnNoteEvent
    Text 6, 8, 22, 8, "&Kind"
    DropListBox 32, 6, 202, 100, names(), .Kind
    Text 6, 26, 22, 8, "&Note"
    DropComboBox 32, 24, 202, 60, "", .Note
    Text 32, 38, 202, 8, "Type it, or press Down for a standard wording."
    OKButton 130, 60, 50, 14
    CancelButton 184, 60, 50, 14
  End Dialog
  Dim choice As NoteDialog

  If Dialog(choice) = 0 Then Exit Sub
  If Trim$(choice.Note) = "" Then
    Tell "The note is empty, so nothing was added."
    Exit Sub
  End If

  field = Left$(Kinds(choice.Kind), 5) & WithPeriod(Trim$(choice.Note))
  If HasField(field) Then
    Tell "The record already has this note."
  Else
    CodeFixedField field
    PutField field
  End If
End Sub
