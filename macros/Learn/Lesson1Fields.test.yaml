# The records here are made up.
version: 1
macro: Lesson1Fields.bas
cases:
  - name: fixes notes and adds a 590
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =500  \\$aPoems
      =500  \\$aSigned.$5ZZZ
      =500  \\$aИз серии 2
    expect:
      status: ok
      messages:
        - "Notes fixed: 2"
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides.
        =500  \\$aPoems.
        =500  \\$aSigned.$5ZZZ
        =500  \\$aИз серии 2.
        =590  \\$aNotes checked.

  - name: changes nothing the second time
    record: |
      =LDR  00000nam a2200000 i 4500
      =500  \\$aPoems.
      =590  \\$aNotes checked.
    expect:
      status: ok
      messages:
        - "Notes fixed: 0"

  - name: needs a record
    expect:
      status: ok
      messages:
        - Open a bibliographic record first.
