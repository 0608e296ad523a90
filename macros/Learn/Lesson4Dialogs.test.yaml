# The records here are made up.
version: 1
macro: Lesson4Dialogs.bas
cases:
  - name: adds the note
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    answers:
      - {set: {Source: "Example Books", Method: "Purchase", IsPrivate: 0}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides.
        =541  1\$cPurchase;$aExample Books.

  - name: stays open until there is a source
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    answers:
      - {button: "OK"}
      - {set: {Source: "Ann Example"}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides.
        =541  0\$cGift;$aAnn Example.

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
        - Open a bibliographic record first.
