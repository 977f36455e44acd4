placeholder: {da: Søg, en: Search}
results: {da: Søgeresultater, en: Search results}
loading: {da: Henter søgeindekset …, en: Loading the search index …}
failed: {da: Søgeindekset kunne ikke hentes. Skriv igen for at prøve på ny., en: The search index could not be loaded. Type again to retry.}
none: {da: "Ingen afsnit fundet. Prøv et andet ord, eller et nummer.", en: "No section found. Try another word, or a number."}
one: {da: 1 afsnit, en: 1 section}
many: {da: "{count} afsnit", en: "{count} sections"}
more: {da: Vis flere, en: Show more}
term: {da: Ordliste, en: Glossary}
object: {da: Alt om, en: All about}
calculator: {da: Beregner, en: Calculator}
kind_background: {da: Baggrund, en: Background}
kind_superseded: {da: Gælder ikke længere, en: No longer applies}
kind_note: {da: Note, en: Note}
kind_official: {da: Officiel ordlyd, en: Official wording}
cite_background: {da: baggrund, en: background}
cite_rule: {da: regel, en: rule}
cite_note: {da: note, en: note}
assumed: {da: Forudsat, en: Assumed}
assumed_not: {da: Forudsat ikke at være tilfældet, en: Assumed not to be the case}
stricter: {da: Ikke udelukket, en: Not ruled out}
ignored: {da: "Tallet tager ikke hensyn til {words}.", en: "The figure takes no account of {words}."}
exempt: {da: Gælder ikke altid, en: Does not always apply}
other_figure: {da: I et særligt tilfælde gælder et andet tal., en: Another figure applies in one special case.}
open_calculator: {da: Åbn beregneren, en: Open the calculator}
at: {da: ved, en: at}
open_choice: {da: "Tallet afhænger af valget »{title}«. Angiv det i beregneren.", en: "The figure depends on the choice “{title}”. Give it in the calculator."}
