# The records here are made up.
version: 1
macro: FourFig.bas
files:
  C:\Users\Cataloger\AppData\Roaming\OCLC\Connex\Macros\FourFig.txt: |
    Example, C.	E3333
    Exam	E1111
    Example	E2222
cases:
  - name: says where the table goes
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    files:
      C:\Users\Cataloger\AppData\Roaming\OCLC\Connex\Macros\FourFig.txt:

    expect:
      status: ok
      messages:
        - |-
          This macro needs your library's copy of the Four-Figure Cutter table, which cannot be supplied with it.

          Save the table as plain text or CSV in
          C:\Users\Cataloger\AppData\Roaming\OCLC\Connex\Macros\FourFig.txt
          In cnx, drive C: is the folder drives/C in your profile (see --home).

          Give one entry a line: its letters and its number, as in "Cath 123" or "Smith, J. S456".
  - name: takes the last entry that does not file after the name
    record: |
      =LDR  00000nam a2200000 i 4500
      =082  04$a551.46/4$223
      =100  1\$aExample, Bea.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =082  04$a551.46/4$223
        =092  \\$a551.464$bE2222
        =100  1\$aExample, Bea.

  - name: files a surname before a longer one
    record: |
      =LDR  00000nam a2200000 i 4500
      =092  \\$a821$219
      =100  1\$aExam, Zoe.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =092  \\$a821$bE1111$219
        =100  1\$aExam, Zoe.

  - name: uses the romanized name of a pair
    record: |
      =LDR  00000nam a2200000 i 4500
      =092  \\$a821
      =100  1\$6880-01$aĖxample, Ann.
      =880  1\$6100-01/(N$aПример, Анна.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =092  \\$a821$bE2222
        =100  1\$6880-01$aĖxample, Ann.
        =880  1\$6100-01/(N$aПример, Анна.

  - name: changes nothing the second time
    record: |
      =LDR  00000nam a2200000 i 4500
      =092  \\$a821$bE2222
      =100  1\$aExample, Ann.
    expect:
      status: ok

  - name: shows the number when there is no class number
    record: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aExample, Ann.
    expect:
      status: ok
      messages:
        - The Cutter number is E2222. To have it added, put a class number in field 092 or 082.

  - name: says when the table lacks the letter
    record: |
      =LDR  00000nam a2200000 i 4500
      =092  \\$a821
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - FourFig.txt has no entry for "tides". Each line must hold an entry's letters and its number.

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      status: ok
      messages:
        - Open a bibliographic record first.
