status: replaced
approved: {date: 2013-10-10, source: "Datoen står i 2022-udgaven, hvor den omtaler sin forgænger."}
copy: none
