' Three million rounds of Long arithmetic, a function call, Mid$, InStr and concatenation.
Option Explicit

Function Mixed(sum As Long, value As Long) As Long
   Mixed = (sum * 31 + value) Mod 1000003
End Function

Sub Main
   Dim letters As String, word As String, i As Long, sum As Long, value As Long
   letters = "abcdefghijklmnopqrstuvwxyz"
   For i = 1 To 3000000
      word = word & Mid$(letters, (sum Mod 26) + 1, 1)
      value = InStr(word, "e") + (i Mod 1000)
      sum = Mixed(sum, value)
      If Len(word) >= 40 Then word = ""
   Next i
   MsgBox CStr(sum)
End Sub
