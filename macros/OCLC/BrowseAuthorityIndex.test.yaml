# The records here are made up.
version: 1
macro: BrowseAuthorityIndex.bas
cases:
  - name: opens a browse list for a heading
    record: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aTwain, Mark,$d1835-1910,$eauthor.
      =245  14$aThe adventures of Tom Sawyer /$cby Mark Twain.
      =500  \\$aA note.
    cursor: 100:6
    expect:
      window: 11

  - name: needs the cursor in a heading
    record: |
      =LDR  00000nam a2200000 i 4500
      =100  1\$aTwain, Mark,$d1835-1910,$eauthor.
      =245  14$aThe adventures of Tom Sawyer /$cby Mark Twain.
      =500  \\$aA note.
    cursor: 500:6
    expect:
      status: ok
      messages:
        - Put the cursor in a name, title or subject field.

  - name: needs a record
    expect:
      status: ok
      messages:
        - Open a bibliographic or an authority record first.
