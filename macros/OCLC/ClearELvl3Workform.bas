'MacroName:ClearELvl3Workform
'MacroDescription:Clears the descriptive fields and headings of an abbreviated record (ELvl 3), and puts AACR2 and RDA prompts in their place. Numbers, links and local fields stay.

Option Explicit

'$Include: "Library!Common"

' Both lists are divided by bars. A prompt holds no text, so Reformat removes those that are left unused.
Sub ClearGroup(tags$, prompts$)
  Dim items() As String, i%
  ListItems tags$, items()
  For i = 0 To UBound(items)
    DeleteFields items(i)
  Next i
  ListItems prompts$, items()
  For i = 0 To UBound(items)
    CS.AddField 99, Spelled(items(i))
  Next i
End Sub

Sub Main
  Connect "Clear an abbreviated record"
  If LacksBibliographic() Then Exit Sub
  If FixedValue("ELvl") <> "3" Then
    Warn "This is not an abbreviated record (ELvl 3), so nothing was cleared."
    Exit Sub
  End If

  Begin Dialog ClearDialog 220, 114, MacroTitle
    GroupBox 6, 6, 208, 84, "Replace with prompts"
    CheckBox 12, 16, 196, 12, "&Names (1xx, 70x-75x)", .Names
    CheckBox 12, 28, 196, 12, "&Titles (20x-24x)", .Titles
    CheckBox 12, 40, 196, 12, "&Edition, publication and extent (25x-3xx)", .Description
    CheckBox 12, 52, 196, 12, "&Series (4xx, 80x-83x)", .Series
    CheckBox 12, 64, 196, 12, "N&otes (500-589)", .Notes
    CheckBox 12, 76, 196, 12, "S&ubjects (600-689)", .Subjects
    OKButton 110, 94, 50, 14
    CancelButton 164, 94, 50, 14
  End Dialog
  Dim choice As ClearDialog

  choice.Names = 1
  choice.Titles = 1
  choice.Description = 1
  choice.Series = 1
  choice.Notes = 1
  choice.Subjects = 1
  If Dialog(choice) = 0 Then Exit Sub

  If choice.Names Then ClearGroup "1..|7[0-5].", "1001 $e |7001 $e "
  If choice.Titles Then ClearGroup "2[0-4].", "245~~$b  $c |246~~"
  If choice.Description Then ClearGroup "2[5-9].|3..", "250  |260  $b  $c |264 1$b  $c |300  $b  $c |336  $b  $2 |337  $b  $2 |338  $b  $2 "
  If choice.Series Then ClearGroup "4..|8[0-3].", "490~ $v |830 0$v "
  If choice.Notes Then ClearGroup "5[0-8].", "500  |504  "
  If choice.Subjects Then ClearGroup "6[0-8].", "650 0"
  If FixedValue("BLvl") Like "[bis]" Then
    If choice.Description Then ClearGroup "310|362", "310  $b |3621 "
    If choice.Notes Then ClearGroup "588", "5880 |5881 "
  End If
  ' The record is no longer abbreviated, and only the cataloger can say what it will be.
  If choice.Names + choice.Titles + choice.Description + choice.Series + choice.Notes + choice.Subjects > 0 Then SetFixedValue "ELvl", Fill
  CS.HomeRecord
End Sub
