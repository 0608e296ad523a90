# The records here are made up.
version: 1
macro: AddNote.bas
cases:
  - name: adds a typed note with its period, in tag order
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =650  \0$aTides.
    answers:
      - {set: {Note: "Signed “Zoë”, price €5"}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides.
        =500  \\$aSigned “Zoë”, price €5.
        =650  \0$aTides.

  - name: codes a bibliography and an index
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\f\\\\\\0\\\eng\d
      =245  00$aTides.
    answers:
      - {set: {Kind: 1, Note: "Includes bibliographical references and index."}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\\bf\\\\\1\\\eng\d
        =245  00$aTides.
        =504  \\$aIncludes bibliographical references and index.

  - name: keeps typed text when the kind changes
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    answers:
      - {set: {Note: "Who rules the sea?", Kind: "520 Summary"}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides.
        =520  \\$aWho rules the sea?

  - name: offers authority notes for an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    answers:
      - {set: {Kind: 1, Note: "Ann Example is a poet"}}
    expect:
      status: ok
      record: |
        =LDR  00000nz  a2200000n  4500
        =100  1\$aExample, Ann
        =678  0\$aAnn Example is a poet.

  - name: adds nothing twice
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =500  \\$aTitle from cover.
    answers:
      - {set: {Note: "Title from cover"}}
    expect:
      status: ok
      messages:
        - The record already has this note.

  - name: adds no empty note
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    answers:
      - {button: "OK"}
    expect:
      status: ok
      messages:
        - The note is empty, so nothing was added.

  - name: changes nothing on Cancel
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    answers:
      - {button: "Cancel"}
    expect:
      status: ok

  - name: needs a record
    expect:
      status: ok
      messages:
        - Open a bibliographic or an authority record first.
