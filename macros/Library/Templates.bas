'MacroName:Templates
'MacroDescription:Shared code for a menu of field templates. Other macros include it; it does not run by itself.

Option Explicit

'$Include: "Library!Common"

Dim TemplateNames() As String
Dim TemplateFields() As String
Dim TemplateCount As Integer

' In a template "$" is the delimiter, and "~" a fill character that marks what the cataloger must supply.
Sub Offer(purpose$, template$)
  ReDim Preserve TemplateNames(TemplateCount)
  ReDim Preserve TemplateFields(TemplateCount)
  TemplateNames(TemplateCount) = Left$(template$, 3) & " " & purpose$
  TemplateFields(TemplateCount) = template$
  TemplateCount = TemplateCount + 1
End Sub

Function OnTemplateEvent(id$, action%, value&) As Integer
  Dim template$
  If action% > 2 Or DlgValue("Template") < 0 Then Exit Function
  template = Swapped(TemplateFields(DlgValue("Template")), "~", "___")
  DlgText "Preview", Left$(template, 3) & " " & Swapped(Mid$(template, 4, 2), " ", "#") & " " & Mid$(template, 6)
End Function

Sub AddChosenTemplate
  Begin Dialog TemplateDialog 240, 134, MacroTitle, .OnTemplateEvent
    ListBox 6, 6, 228, 80, TemplateNames(), .Template
    Text 6, 90, 228, 16, "", .Preview
    OKButton 130, 114, 50, 14
    CancelButton 184, 114, 50, 14
  End Dialog
  Dim choice As TemplateDialog

  If Dialog(choice) = 0 Then Exit Sub
  If choice.Template < 0 Then Exit Sub
  If HasField(Spelled(TemplateFields(choice.Template))) Then
    Tell "The record already has this field."
  Else
    PutTemplate TemplateFields(choice.Template)
  End If
End Sub
