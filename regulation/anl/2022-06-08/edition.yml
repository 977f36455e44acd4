status: replaced
approved: {date: 2022-06-08, source: "Datoen står i 2024-udgaven, hvor den omtaler sin forgænger. Vores kopi af udgaven er udateret."}
replaces: 2013-10-10
copy: none
