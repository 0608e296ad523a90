'MacroName:Lesson3Errors
'MacroDescription:Lesson 3: handle errors. Asks for a price and a number of copies, and works out the price of one.

Option Explicit

Sub Main
  Dim answer As String
  Dim price As Double
  Dim copies As Integer

  ' The client's commands report failure by returning FALSE. Basic's own statements raise an error,
  ' which ends the macro unless there is a handler. From here on, an error jumps to the label Trouble.
  On Error GoTo Trouble

Ask:
  answer = InputBox("Total price and number of copies, as in 59.85/3", "Lesson 3")
  ' Cancel gives an empty answer. Always leave the user a way out of a loop.
  If answer = "" Then Exit Sub

  price = CDbl(GetField(answer, 1, "/"))
  copies = CInt(GetField(answer, 2, "/"))
  MsgBox "Each copy costs " & Format(price / copies, "0.00")

  ' Without this, the macro would run on into the handler.
  Exit Sub

Trouble:
  ' Err is the error's number, Error its text, and Erl its line.
  Select Case Err
    Case 11
      MsgBox "There must be at least one copy."
    Case 13
      MsgBox "Give two numbers with a slash between them."
    Case Else
      ' Never hide an error that you did not expect.
      MsgBox "Error " & Err & ": " & Error
      Exit Sub
  End Select
  ' Resume ends the handling. "Resume Next" would go on after the statement that failed.
  Resume Ask

  ' Try this: answer 10/40000. An Integer stops at 32,767. Which type would hold it?
End Sub
