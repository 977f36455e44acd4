# Pages
calculators: {da: Beregnere, en: Calculators}
calculator: {da: Beregner, en: Calculator}
intro:
  da: Beregnerne henter deres tal fra denne udgaves regler og regner uden afrundingsfejl. Hvor dokumentet trykker et krav, er det svaret, og formlens værdi står ved siden af.
  en: The calculators take their figures from this edition's rules and compute without rounding errors. Where the document prints a requirement, that is the answer, and the formula's value stands beside it.
recomputed: {da: Trykte og beregnede tal, en: Printed and computed figures}
recomputed_link: {da: "Se, hvor de trykte tal afviger fra formlerne.", en: See where the printed figures differ from the formulas.}
recomputed_intro:
  da: Tal, som dokumentet udleder af en formel, er her regnet efter og afrundet til lige så mange decimaler som det trykte. Et trykt krav gælder, også hvor det afviger.
  en: Figures that the document derives from a formula are recomputed here, and rounded to as many decimals as the printed one. A printed requirement applies even where it differs.
recomputed_count: {da: "{differing} af {total} tal afviger.", en: "{differing} of {total} figures differ."}
basis: {da: Grundlag, en: Basis}
printed: {da: Trykt, en: Printed}
computed: {da: Beregnet, en: Computed}
difference: {da: Trykt minus beregnet, en: Printed less computed}
verdict: {da: Vurdering, en: Finding}
agrees: {da: Stemmer, en: Agrees}
differs: {da: Afviger, en: Differs}
rounded_up: {da: Rundet op, en: Rounded up}
rounded_down: {da: Rundet ned, en: Rounded down}
rounded_nearest: {da: Afrundet, en: Rounded}

# The widget
more: {da: Flere valg, en: More options}
method: {da: Udregning og kurve, en: Steps and plot}
copy: {da: Kopiér notat, en: Copy note}
print: {da: Udskriv notat, en: Print note}
all: {da: Alle beregnere, en: All calculators}
needs_script: {da: "Uden JavaScript vises formlerne, men der regnes ikke.", en: "Without JavaScript the formulas show, but nothing is calculated."}
no_result: {da: intet tal, en: no figure}
unlimited: {da: ingen grænse, en: no limit}
example: {da: "Eksempel, ikke dit svar.", en: "An example, not your answer."}
not_ruled_out: {da: "Ikke udelukket:", en: "Not ruled out:"}
void: {da: svaret gælder ikke, en: the answer does not apply}
rule_out: {da: Er ikke tilfældet, en: Not the case}
gap: {da: Teksten giver ingen værdi for dette tilfælde., en: The text gives no value for this case.}
unused: {da: "'{name}' har ingen virkning i dette tilfælde.", en: "'{name}' has no effect in this case."}
warning: {da: "Bemærk:", en: "Caution:"}
block_rule: {da: regel, en: rule}
block_note: {da: note, en: note}
block_background: {da: baggrund, en: background}
plot: {da: "Kurve: {result} efter {input}", en: "Plot: {result} against {input}"}
your_input: {da: Din beregning, en: Your calculation}

# Messages at a field
missing: {da: Skriv en værdi., en: Enter a value.}
not_number: {da: "Skriv et tal, fx 72,5.", en: "Enter a number, such as 72.5."}
wrong_unit: {da: Enheden passer ikke til feltet., en: The unit does not fit this field.}
ambiguous: {da: Tallet kan læses på to måder. Skriv tusinder uden skilletegn., en: This can be read in two ways. Write thousands without a separator.}
out_of_range: {da: "Tallet skal være {range}.", en: "The number must be {range}."}
not_option: {da: Vælg en af mulighederne., en: Choose one of the options.}
not_list: {da: "Skriv højst {rows} led som i eksemplet.", en: "Enter at most {rows} items as in the example."}

# Formulas
when: {da: når, en: when}
otherwise: {da: ellers, en: otherwise}
and: {da: og, en: and}
or: {da: eller, en: or}
not: {da: ikke, en: not}
is_in: {da: er dækket af tabellen, en: is covered by the table}
is_printed: {da: er trykt i tabellen, en: is printed in the table}
is_given: {da: er kendt, en: is known}
is_not_in: {da: ikke er dækket af tabellen, en: is not covered by the table}
is_not_printed: {da: ikke er trykt i tabellen, en: is not printed in the table}
is_not_given: {da: ikke er kendt, en: is not known}
is_found: {da: findes, en: exists}
is_not_found: {da: ikke findes, en: does not exist}
is_noted: {da: "har note {label}", en: "has note {label}"}
is_not_noted: {da: "ikke har note {label}", en: "does not have note {label}"}
largest: {da: største af, en: the largest of}
smallest: {da: mindste af, en: the smallest of}
function_up: {da: rund op, en: round up}
function_down: {da: rund ned, en: round down}
function_nearest: {da: afrund, en: round}
function_lookup: {da: tabel, en: table}
function_highest: {da: højeste række, en: highest row}
function_largest: {da: største, en: largest}
function_before: {da: sum af forrige, en: sum of earlier}

# The calculation note
note: {da: Beregningsnotat, en: Calculation note}
inputs: {da: Forudsætninger, en: Inputs}
steps: {da: Udregning, en: Steps}
remarks: {da: Bemærkninger, en: Remarks}
rules: {da: Regler, en: Rules}
editorial_notes: {da: Redaktionelle noter, en: Editorial notes}
edition: {da: Udgave, en: Edition}
yes: {da: ja, en: "yes"}
no: {da: nej, en: "no"}
