'MacroName:Lesson4Dialogs
'MacroDescription:Lesson 4: build a dialog. Asks how a copy was acquired, and records it in a 541 note.

Option Explicit

' A dialog function is called while the dialog is open. Action 1 is its start, and 2 is a choice or a button.
Function OnEvent(id As String, action As Integer, value As Long) As Integer
  If action = 2 And id = "OK" And Trim(DlgText("Source")) = "" Then
    DlgText "Hint", "Name the donor or the vendor."
    DlgFocus "Source"
    ' Any result but 0 keeps the dialog open.
    OnEvent = TRUE
  End If
End Function

Sub Main
  Dim CS As Object
  Dim field As String
  Set CS = CreateObject("Connex.Client")

  If CS.ItemType <> 0 And CS.ItemType <> 1 And CS.ItemType <> 17 Then
    MsgBox "Open a bibliographic record first."
    Exit Sub
  End If

  ' A control has its left, top, width and height. A letter is about 4 units wide, and a line 8 high.
  ' "&" marks the letter that Alt jumps to, and ".Source" names a control.
  Begin Dialog Acquisition 200, 100, "Lesson 4", .OnEvent
    Text 6, 8, 30, 8, "&Source"
    TextBox 40, 6, 154, 12, .Source
    Text 40, 20, 154, 8, "", .Hint
    GroupBox 6, 30, 188, 26, "Method"
    OptionGroup .Method
      OptionButton 12, 40, 50, 12, "&Gift"
      OptionButton 70, 40, 56, 12, "&Purchase"
      OptionButton 132, 40, 56, 12, "&Exchange"
    CheckBox 6, 60, 188, 12, "Keep the note p&rivate", .IsPrivate
    OKButton 90, 80, 50, 14
    CancelButton 144, 80, 50, 14
  End Dialog

  ' This variable holds the controls' values, before the dialog and after it.
  Dim answers As Acquisition
  answers.IsPrivate = 1

  ' Dialog gives -1 for OK and 0 for Cancel.
  If Dialog(answers) = 0 Then Exit Sub

  ' A check box is 0 or 1. An option group is the number of its chosen button, from 0.
  If answers.IsPrivate = 1 Then field = "5410 " Else field = "5411 "
  field = field & Chr(223) & "c " & GetField("Gift,Purchase,Exchange", answers.Method + 1, ",") & "; "
  CS.AddField 99, field & Chr(223) & "a " & Trim(answers.Source) & "."

  ' Try this: type a name with an accent. It arrives as you typed it, but Connexion itself would garble it.
  ' FromKeyboard in Library!Common makes such text safe there too.
End Sub
