# The records here are made up.
version: 1
macro: Lesson2Lists.bas
cases:
  - name: reports the records with no subject
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides :$bpoems.

      =LDR  00000nam a2200000 i 4500
      =245  00$aWaves.
      =650  \0$aWaves.

      =LDR  00000nam a2200000 i 4500
      =245  00$aВолны.
    list: true
    expect:
      status: ok
      messages:
        - |-
          Records read: 3. Without a subject:
          1. Tides :
          3. (no title in Latin letters)

  - name: needs a list
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - Open a list of bibliographic records from a save file first.
