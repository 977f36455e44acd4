status: current
approved: {date: 2024-07-15, source: Udgavens eget afsnit 1.3.}
in_force: {source: "Ifølge afsnit 1.3 gælder udgaven fra sin udgivelse. Dagen er ikke oplyst."}
replaces: 2022-06-08
copy: complete
