# The records here are made up.
version: 1
macro: Sanborn.bas
cases:
  - name: says where the table goes
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - |-
          This macro needs your library's copy of the Cutter-Sanborn table, which cannot be supplied with it.

          Save the table as plain text or CSV in
          C:\Users\Cataloger\AppData\Roaming\OCLC\Connex\Macros\Sanborn.txt
          In cnx, drive C: is the folder drives/C in your profile (see --home).

          Give one entry a line: its letters and its number, as in "Cath 123" or "Smith, J. S456".

  - name: puts the initial before a bare number
    record: |
      =LDR  00000nam a2200000 i 4500
      =092  \\$a551
      =245  04$aThe tides.
    files:
      C:\Users\Cataloger\AppData\Roaming\OCLC\Connex\Macros\Sanborn.txt: |
        Tib 11
        Tid 22
        Tie 33
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =092  \\$a551$bT22
        =245  04$aThe tides.

  - name: takes the selected words
    record: |
      =LDR  00000nam a2200000 i 4500
      =092  \\$a551
      =245  00$aOn tides.
    select: 2,9-2,13
    files:
      C:\Users\Cataloger\AppData\Roaming\OCLC\Connex\Macros\Sanborn.txt: |
        On 11
        Tid 22
    expect:
      record: |
        =LDR  00000nam a2200000 i 4500
        =092  \\$a551$bT22
        =245  00$aOn tides.
