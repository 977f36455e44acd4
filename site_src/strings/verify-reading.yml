# What sodb verify says of the files that it reads.

# Where
in_file:
  da: "{file} {fault}"
  en: "{file} {fault}"
in_sheet:
  da: "{file}, ark '{sheet}', {fault}"
  en: "{file}, sheet '{sheet}', {fault}"
in_routes:
  da: "Togvejstabellen ({source}): {notice}"
  en: "The route table ({source}): {notice}"
at_cell:
  da: "række {row}, kolonne {letter} ({name}): {fault}"
  en: "row {row}, column {letter} ({name}): {fault}"
bad_cell:
  da: "'{cell}' {fault}"
  en: "'{cell}' {fault}"
in_heading:
  da: overskriften {fault}
  en: the heading {fault}

# The file
unreadable:
  da: "kan ikke læses, så intet er kontrolleret:"
  en: "cannot be read, so nothing is checked:"
more:
  da: og {count} til.
  en: and {count} more.
empty:
  da: er tom.
  en: is empty.
too_large:
  da: fylder over {megabytes} MB. Del listen op.
  en: is larger than {megabytes} MB. Split the list.
unpacks_too_large:
  da: fylder over {megabytes} MB udpakket. Del listen op.
  en: unpacks to more than {megabytes} MB. Split the list.
too_long:
  da: har over {rows} udfyldte rækker eller {cells} celler. Del listen op.
  en: has more than {rows:,} filled rows or {cells:,} cells. Split the list.
old_format:
  da: er en gammel .xls-fil eller har adgangskode. Gem listen som almindelig XLSX eller CSV.
  en: is an old .xls file, or has a password. Save the list as plain XLSX or CSV.
pdf:
  da: er en PDF. Gem listen som XLSX eller CSV.
  en: is a PDF. Save the list as XLSX or CSV.
other_format:
  da: er en {format}-fil, hvor flettede og overstregede celler ikke kan ses. Gem listen som XLSX.
  en: is an {format} file, in which merged and struck cells cannot be seen. Save the list as XLSX.
damaged:
  da: kan ikke læses som XLSX eller ODS ({cause}). Gem den igen.
  en: cannot be read as XLSX or ODS ({cause}). Save it again.
not_csv:
  da: "er ikke gyldig CSV i linje {line}: {cause}"
  en: "is not valid CSV in line {line}: {cause}"
open_quote:
  da: "kan ikke læses, række {row}: et anførselstegn lukkes aldrig."
  en: "cannot be read, row {row}: a quotation mark is never closed."
no_workbook:
  da: er ikke et regneark, så {option} kan ikke bruges.
  en: is not a workbook, so {option} does not apply.
no_sheet:
  da: "har intet ark '{sheet}'. Arkene er: {places}."
  en: "has no sheet '{sheet}'. Its sheets are: {places}."
several_sheets:
  da: har tabeller på arkene {places}. Vælg med {option}.
  en: has tables on the sheets {places}. Choose with {option}.
no_signal_headings:
  da: har ikke begge overskrifterne Signal og Type i de første {rows} rækker. Den begynder '{start}'. 'sodb verify --template FIL' skriver en liste at begynde med.
  en: does not have both of the headings Signal and Type in its first {rows} rows. It begins '{start}'. 'sodb verify --template FILE' writes a list to start from.
no_route_headings:
  da: har ikke begge overskrifterne Fra og Til i de første {rows} rækker. Den begynder '{start}'.
  en: does not have both of the headings From and To in its first {rows} rows. It begins '{start}'.
no_signals:
  da: har ingen signaler under overskrifterne i række {row}.
  en: has no signals below the headings in row {row}.
no_routes:
  da: har ingen togveje under overskrifterne i række {row}.
  en: has no routes below the headings in row {row}.
overlong:
  da: række {row} har {cells} celler, men der er {width} overskrifter. Sæt anførselstegn om en værdi med {mark!r} i.
  en: row {row} has {cells} cells, but there are {width} headings. Put quotation marks around a value with {mark!r} in it.
twice:
  da: denne og kolonne {letter} er begge {name}. Omdøb eller fjern den ene.
  en: this and column {letter} are both {name}. Rename or remove one of them.
unheaded_figures:
  da: kolonne {letter} har et tal i række {row}, men ingen overskrift. Giv den en overskrift, eller fjern den.
  en: column {letter} has a figure in row {row}, but no heading. Give it a heading, or remove it.

# A cell
required:
  da: skal udfyldes i hver række.
  en: every row needs this.
above_headings:
  da: række {row} ligner en af tabellens, men står over overskrifterne i række {headings}. Flyt den ned, eller fjern den.
  en: row {row} looks like one of the table's, but stands above the headings in row {headings}. Move it down, or remove it.
beside_headings:
  da: række {row} ligner en af tabellens, men står ikke under dens overskrifter. Flyt den, eller fjern den.
  en: row {row} looks like one of the table's, but does not stand below its headings. Move it, or remove it.
name_alone:
  da: "skal udfyldes, for '{name}' ligner et signals navn. Skriv # og et mellemrum foran, hvis det er en overskrift."
  en: "is needed, since '{name}' looks like a signal's name. Write # and a space before it if it is a heading."
bad_unit:
  da: har enheden '{unit}', som ikke passer. Brug {usual}.
  en: has the unit '{unit}', which does not fit. Use {usual}.
bad_type:
  da: "er ikke en signaltype. Brug en af: {types}."
  en: "is not a signal type. Use one of: {types}."
bad_flag:
  da: er hverken ja eller nej.
  en: is neither yes nor no. Write ja or nej.
bad_direction:
  da: siger ikke, hvilken vej km går. Skriv stigende eller faldende.
  en: does not say which way the km run. Write stigende or faldende.
bad_jump:
  da: er ikke ét kilometerspring. Skriv det som 12,400 = 12,700.
  en: is not one km jump. Write it as 12,400 = 12,700.
bad_km:
  da: er ikke et tal, der kan læses. Skriv 12,345 eller 12+345, eller lad cellen være tom.
  en: is not a number that can be read. Write 12,345 or 12+345, or leave the cell empty.
bad_number:
  da: er ikke et tal, der kan læses. Skriv ét tal, fx 72,5, eller lad cellen være tom.
  en: is not a number that can be read. Write one number, such as 72,5, or leave the cell empty.
ambiguous:
  da: kan læses på to måder. Skriv {whole} eller {short}.
  en: can be read in two ways. Write {whole} or {short}.
metres_or_km:
  da: kan være meter eller km. Skriv det som 12,345 eller 12+345, eller kald kolonnen 'Km (m)'.
  en: may be metres or km. Write it as 12,345 or 12+345, or head it 'Km (m)'.
too_big:
  da: er for stort.
  en: is too large.
no_speed:
  da: skal være over nul. Lad cellen være tom, hvis hastigheden er ukendt.
  en: must be above zero. Leave the cell empty if the speed is unknown.
negative:
  da: er negativt. En afstand måles fra signalet og har intet fortegn.
  en: is negative. A distance is measured from the signal, and has no sign.
ditto:
  da: er et gentagelsestegn. Skriv værdien i hver række.
  en: is a ditto mark. Write the value in every row.
no_result:
  da: er en formel uden gemt resultat. Åbn filen i et regneark, genberegn den, og gem den.
  en: is a formula without a stored result. Open the file in a spreadsheet, recalculate it and save it.
error:
  da: er en fejlværdi. Ret formlen.
  en: is an error value. Mend the formula.
date:
  da: er gemt som en dato eller et klokkeslæt. Formatér cellen som tal, og skriv værdien igen.
  en: is stored as a date or a time. Format the cell as a number, and type the value again.
scaled:
  da: har et talformat, der viser noget andet end cellens værdi. Brug et almindeligt talformat.
  en: has a number format that shows something other than its value. Use a plain number format.
none_named:
  da: "'{name}' står ikke i signallisten."
  en: "'{name}' is not in the signal list."
many_named:
  da: "'{name}' passer på signalerne i række {rows}. Udfyld Station i begge tabeller."
  en: "'{name}' fits the signals in rows {rows}. Fill in Station in both tables."

# Notices
ignored:
  da: "Disse kolonner kendes ikke og er ikke brugt: {places}."
  en: "These columns are unknown and were not used: {places}."
unheaded:
  da: "Disse kolonner har ingen overskrift og er ikke brugt: {places}."
  en: "These columns have no heading and were not used: {places}."
hidden_columns:
  da: "Disse kolonner er skjult, men er brugt: {places}."
  en: "These columns are hidden, but were used: {places}."
hidden_rows:
  da: "Disse rækker er skjult, men er kontrolleret: {places}."
  en: "These rows are hidden, but were checked: {places}."
struck_rows:
  da: "Disse rækker er overstreget og er udeladt: {places}."
  en: "These rows are struck out and were left out: {places}."
struck_cells:
  da: "Det overstregede i disse celler er udeladt: {places}."
  en: "What is struck out in these cells was left out: {places}."
early_rows:
  da: "Disse rækker ligner signaler, men står over overskrifterne og er udeladt: {places}."
  en: "These rows look like signals, but stand above the headings and were left out: {places}."
commented:
  da: "Kommentarerne til disse celler er ikke læst: {places}."
  en: "The comments on these cells were not read: {places}."
conditional_strike:
  da: Arket kan overstrege celler med betinget formatering. Sådanne celler er regnet med.
  en: The sheet may strike cells out by conditional formatting. Such cells were counted.
comment_rows:
  da: "Disse rækker begynder med # og er udeladt som kommentarer: {places}."
  en: "These rows start with # and were left out as comments: {places}."
repeated_rows:
  da: "Disse rækker gentager overskrifterne og er udeladt: {places}."
  en: "These rows repeat the headings and were left out: {places}."
total_rows:
  da: "Disse rækker ligner sammentællinger og er udeladt: {places}."
  en: "These rows look like totals and were left out: {places}."
text_rows:
  da: "Disse rækker har kun en overskrift eller en bemærkning og er udeladt: {places}."
  en: "These rows hold only a heading or a remark and were left out: {places}."
stale_cells:
  da: "Regnearket beder om at blive genberegnet, så disse formlers resultater kan være forældede: {places}. Åbn, genberegn og gem det."
  en: "The workbook asks to be recalculated, so these formulas' results may be out of date: {places}. Open, recalculate and save it."
stale_zeros:
  da: "Regnearket beder om at blive genberegnet, og disse formler står til 0. De er læst som tomme: {places}. Åbn, genberegn og gem det."
  en: "The workbook asks to be recalculated, and these formulas stand at 0. They were read as empty: {places}. Open, recalculate and save it."
unused_sheets:
  da: "Disse ark er ikke brugt: {places}."
  en: "These sheets were not used: {places}."
jumps:
  da: "Afstandene er regnet med kilometerspringene i disse rækker: {places}."
  en: "The distances take in the km jumps in these rows: {places}."
vague_jumps:
  da: "Disse rækker nævner et kilometerspring, som ikke kan bruges, så afstandene ved dem er ukendte: {places}. Skriv det under Kilometerspring, med Strækning."
  en: "These rows mention a km jump that cannot be used, so the distances near them are unknown: {places}. Write it under Km jump, with its Line."
