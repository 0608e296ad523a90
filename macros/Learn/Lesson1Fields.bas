'MacroName:Lesson1Fields
'MacroDescription:Lesson 1: read, change and add fields. Gives each 500 note its final period, and adds a 590.

' With this line, a misspelled variable is an error and not a new, empty variable.
Option Explicit

' A macro starts at Sub Main.
Sub Main
  ' Every command of the client goes through this object.
  Dim CS As Object
  Set CS = CreateObject("Connex.Client")

  ' ItemType says what is on top. These numbers are the bibliographic records.
  Select Case CS.ItemType
    Case 0, 1, 17
    Case Else
      MsgBox "Open a bibliographic record first."
      Exit Sub
  End Select

  ' A field is one string: three characters of tag, two indicators, and the data from column 6.
  ' GetFieldUnicode puts the nth field with a tag in its last argument, and is FALSE when there is none.
  ' Prefer it to GetField, which cannot read Cyrillic, Chinese or even a curly quote.
  Dim field As String
  Dim n As Integer
  Dim fixedCount As Integer
  n = 1
  Do While CS.GetFieldUnicode("500", n, field)
    ' Like matches a pattern. This one is a note that ends in a letter or a digit, and has no $5.
    ' Chr(223) is the subfield delimiter.
    If field Like "?????*[A-Za-z0-9]" And InStr(field, Chr(223) & "5") = 0 Then
      CS.SetField n, field & "."
      fixedCount = fixedCount + 1
    End If
    n = n + 1
  Loop

  ' Look before you add, so that running the macro twice does no harm.
  If Not CS.GetFieldUnicode("590", 1, field) Then CS.AddField 1, "590  Notes checked."

  MsgBox "Notes fixed: " & fixedCount

  ' Try this: fix the 504 fields too. In a tag, "." is any character and "[04]" is 0 or 4,
  ' but SetField counts the fields of one tag only.
End Sub
