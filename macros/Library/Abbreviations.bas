'MacroName:Abbreviations
'MacroDescription:Shared code that tells the period of an abbreviation from one that only ends a text. Other macros include it; it does not run by itself.

Option Explicit

'$Include: "Library!Common"

' Capitals count in names, so that "Wash." is a state and "wash." ends a sentence.
Function IsListedAbbreviation(word$) As Integer
  Const NAMES = " Jr Sr Dr Mr Mrs Ms Prof Rev Hon Capt Col Gen Lt Sgt Esq St Ste Mt Ft Ltd Ltda Corp Bros Cie Dept Assn Assoc Soc Inst Univ Govt Off Supt Docs Pub Publ Pr Verl Ave "
  Const PLACES = " Ala Ariz Ark Calif Colo Conn Del Fla Ga Ill Ind Kan Ky La Mass Md Me Mich Minn Miss Mo Mont Neb Nev Okla Or Ore Pa Tenn Tex Va Vt Wash Wis Wyo Alta Nfld Ont Sask Qld Vic Tas Eng "
  Const MONTHS = " Jan Feb Mar Apr Aug Sept Sep Oct Nov Dec "
  Const WORDS = " al approx arr augm aum aufl ausg bd bde bibliog ca cent ch co col coll comp comps corr diagr diagrs doc ed eds enl etc facsim facsims fig figs fl fol fold ft geneal hbk hr hrg hrs hrsg ill illus impr inc incl introd ips izd min misc mono ms mss no nos nr numb op opp pbk photos pl ports pp prelim proj pseud pt pts repr rept rev sd sec ser sess si stereo suppl tr trans unacc vol vols "
  IsListedAbbreviation = InStr(NAMES & PLACES & MONTHS, " " & word$ & " ") > 0 Or InStr(WORDS, " " & LCase$(word$) & " ") > 0
End Function

' The word without its diacritics, and with "x" for a letter of another alphabet and "0" for any other character reference.
Function Outline(word$) As String
  Dim result$, rest$
  rest = word$
  Do While rest <> ""
    If rest Like "&[#]x*;*" Then
      If rest Like "&[#]x03[0-6]?;*" Or rest Like "&[#]xFE2?;*" Then
        ' A diacritic adds nothing.
      ElseIf rest Like "&[#]x0[0-5]??;*" Or rest Like "&[#]x1E??;*" Then
        result = result & "x"
      Else
        result = result & "0"
      End If
      rest = After(rest, ";")
    Else
      If Asc(rest) < 128 Then result = result & Left$(rest, 1)
      If Asc(rest) >= 161 And Asc(rest) <= 189 Then result = result & "x"
      rest = Mid$(rest, 2)
    End If
  Loop
  Outline = result
End Function

' Whether a text ends in a period that belongs to an abbreviation, an initial or an ellipsis.
Function EndsInAbbreviation(s$) As Integer
  Const LETTERED = " war part title volume series appendix phase type vitamin hepatitis in "
  Dim word$, previous$
  If Not EndsWith(s$, ".") Then Exit Function
  word = LastWord(Left$(s$, Len(s$) - 1))
  previous = LastWord(RTrim$(Left$(s$, Len(s$) - 1 - Len(word))))
  word = Outline(word)
  Do While word Like "[[(""]*"
    word = Mid$(word, 2)
  Loop

  If word Like "*.." Then
    EndsInAbbreviation = TRUE
  ElseIf word Like "[A-Za-z]" Then
    ' "World War I" and "Sonata in D" end in a letter that is no initial.
    EndsInAbbreviation = previous = "" Or InStr(LETTERED, " " & LCase$(previous) & " ") = 0
  ElseIf word = "in" Or word = "port" Or word = "front" Then
    EndsInAbbreviation = previous Like "*[0-9,.]" Or previous = ""
  Else
    EndsInAbbreviation = word Like "*[A-Za-z].[A-Za-z]" Or word Like "*.-[A-Za-z]" Or word Like "[A-Z]-[A-Z]" Or word Like "[A-Z].[A-Z][a-z]" Or (word <> "" And IsListedAbbreviation(word))
  End If
End Function
