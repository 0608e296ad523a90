# The records here are made up.
version: 1
macro: AddSerialNotes.bas
cases:
  - name: adds a source of description
    record: |
      =LDR  00000nas a2200000 i 4500
      =245  00$aTides.
    answers:
      - {button: "OK"}
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =245  00$aTides.
        =588  0\$a∎; title from ∎.

  - name: says when an online serial was viewed
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
      =245  00$aTides.
    answers:
      - {set: {Template: "588 Latest issue consulted"}}
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
        =245  00$aTides.
        =588  1\$a∎ (∎, viewed January 15, 2026).

  - name: selects the first fill character
    record: |
      =LDR  00000nas a2200000 i 4500
      =245  00$aTides.
      =500  \\$aTables.
    answers:
      - {set: {Template: "362 Began and ceased with"}}
    expect:
      cursor: 2,18
      record: |
        =LDR  00000nas a2200000 i 4500
        =245  00$aTides.
        =362  1\$aBegan with: ∎; ceased with: ∎.
        =500  \\$aTables.

  - name: refuses a monograph
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - This record is not for a serial or an integrating resource (BLvl b, i or s).

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      status: ok
      messages:
        - Open a bibliographic record first.
