' A small batch edit: adds a 949, spells out "ill." in each 300, and deletes each 029 and 938.
Option Explicit

Function SpelledOut(field As String) As String
   Dim done As String, rest As String, place As Integer
   rest = field
   place = InStr(rest, "ill.")
   Do While place > 0
      done = done & Left$(rest, place - 1) & "illustrations"
      rest = Mid$(rest, place + 4)
      place = InStr(rest, "ill.")
   Loop
   SpelledOut = done & rest
End Function

Sub Main
   Dim CS As Object, field As String, n As Integer
   Set CS = CreateObject("Connex.Client")

   CS.AddField 1, "949  Batch load"

   n = 1
   Do While CS.GetField("300", n, field)
      If InStr(field, "ill.") > 0 Then CS.SetField n, SpelledOut(field)
      n = n + 1
   Loop

   Do While CS.DeleteField("029", 1)
   Loop
   Do While CS.DeleteField("938", 1)
   Loop
End Sub
