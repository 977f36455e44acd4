# Pages and menus
home: {da: Forside, en: Start}
about: {da: Om siden, en: About this site}
rules: {da: Regelregister, en: Rule register}
limits: {da: Grænseværdier, en: Limit values}
notes: {da: Uoverensstemmelser, en: Discrepancies}
permission: {da: Tilladelse og dispensation, en: Permission and dispensation}
glossary: {da: Ordliste, en: Glossary}
outside: {da: Andre dokumenter, en: Outside documents}
print_all: {da: Udskriv det hele, en: Print it all}
contents: {da: Indhold, en: Contents}
the_text: {da: Teksten, en: The text}
chapters: {da: Kapitler, en: Chapters}
tools: {da: Værktøjer, en: Tools}
documents: {da: Dokumenter, en: Documents}
look_up: {da: Opslag, en: Reference}
menu: {da: Menu, en: Menu}
skip: {da: Gå til indholdet, en: Skip to the content}
on_this_page: {da: På denne side, en: On this page}
switch_scheme: {da: Skift mellem lyst og mørkt, en: Switch between light and dark}
close: {da: Luk, en: Close}
not_found: {da: Siden findes ikke, en: There is no such page}
not_found_text:
  da: Adressen kan være skrevet forkert, eller den kan høre til en udgave, som ikke ligger her.
  en: The address may be mistyped, or it may belong to an edition that is not held here.
unknown_anchor:
  da: "\"{id}\" findes ikke på denne side. Nummeret kan være skrevet forkert eller høre til en anden udgave."
  en: "\"{id}\" is not on this page. The number may be mistyped, or belong to another edition."
go_to_section: {da: "Gå til {number}.", en: "Go to {number}."}
more_columns: {da: "{count} kolonner. Rul for at se alle →", en: "{count} columns. Scroll to see all →"}
language_da: {da: Dansk, en: Dansk}
language_en: {da: English, en: English}
search_prompt: {da: "Søg på ord, afsnit, plan eller regel", en: "Search for a word, section, plan or rule"}
blurb_objects:
  da: Alle regler om én ting, og om målet er nok
  en: Every rule on one thing, and whether a measurement is enough
blurb_calculators:
  da: Regn med reglernes egne tal
  en: Calculate with the rules' own figures
blurb_plans: {da: Skitser med reglernes mål, en: Schematics with the rules' dimensions}
blurb_rules:
  da: Filtrér på niveau, emne eller kapitel
  en: Filter by level, object or chapter
blurb_limits:
  da: Alle reglernes tal
  en: Every figure in the rules
blurb_notes: {da: Hvor dokumentet er uklart eller modsiger sig selv, en: Where the document is unclear or contradicts itself}
blurb_permission: {da: Hvem der må tillade en undtagelse eller dispensere, en: Who may permit an exception or grant a dispensation}
blurb_changes: {da: Hvad der er ændret siden forrige udgave, en: What changed since the edition before}
blurb_downloads: {da: "Kravmatrix, JSON og ReqIF", en: "Compliance matrix, JSON and ReqIF"}
blurb_print: {da: Hele dokumentet på papir eller som PDF, en: The whole document on paper or as a PDF}
blurb_glossary: {da: Fagord og forkortelser, en: Terms and abbreviations}
blurb_outside: {da: Hvad reglerne henviser til uden for $name, en: What the rules cite outside $name}
blurb_timeline: {da: Hvilken udgave var nyest på en dato?, en: Which edition was the latest on a date?}
blurb_about: {da: "Ordlyd, mærker og begrænsninger", en: "Wording, marks and limits"}
add_official: {da: Tilføj den officielle ordlyd, en: Add the official wording}
add_official_text:
  da: ""
  en: ""
print_intro:
  da: Knappen samler alle kapitler på denne side og åbner udskriften. Et enkelt kapitel udskriver du fra kapitlets egen side.
  en: The button gathers every chapter on this page and opens the print dialog. Print a single chapter from its own page.
print_button: {da: Saml og udskriv, en: Gather and print}
load_failed: {da: Indholdet kunne ikke hentes., en: The content could not be loaded.}

# The line on every page
wording_ours:
  da: ""
  en: ""
wording_official: {da: Importeret officiel ordlyd vises sammen med vores regler., en: Imported official wording is shown with our rules.}
translation:
  da: ""
  en: ""
binding:
  da: Kun udgivelsen fra $publisher er bindende.
  en: Only the publication by $publisher is binding.
model_labelled:
  da: Om teksten
  en: About the text
credit:
  da: Reglerne er udgivet af $publisher.
  en: The rules are published by $publisher.

# Editions
edition: {da: Udgave, en: Edition}
edition_approved: {da: "Udgave {edition}, godkendt af {publisher} den {date}.", en: "Edition {edition}, approved by {publisher} on {date}."}
publisher: {da: Udgiver, en: Publisher}
approved: {da: Godkendt, en: Approved}
in_force: {da: I kraft, en: In force}
printed: {da: Trykt, en: Printed}
replaces: {da: Erstatter, en: Replaces}
unknown: {da: Ukendt dato, en: Date unknown}
not_approved: {da: Endnu ikke, en: Not yet}
our_copy: {da: Vores kopi, en: Our copy}
copy_complete: {da: Fuldstændig, en: Complete}
copy_partial: {da: Kun en del af udgaven, en: Only part of the edition}
copy_none: {da: Kun datoen kendes, en: Known by date only}
status_current: {da: Seneste godkendte, en: Latest approved}
status_draft: {da: Udkast, en: Draft}
status_replaced: {da: Erstattet, en: Replaced}
status_void: {da: Ugyldig, en: Void}
status_historical: {da: Historisk, en: Historical}
status_unknown: {da: Status ukendt, en: Status unknown}
banner_draft: {da: Denne udgave er ikke godkendt og gælder ikke., en: This edition is not approved and does not apply.}
banner_replaced: {da: En nyere udgave er godkendt., en: A newer edition has been approved.}
banner_void: {da: Reglerne her gælder ikke længere., en: These rules no longer apply.}
banner_historical: {da: Dokumentet viser ældre tiders regler. Brug det ikke i drift eller projektering., en: The document shows the rules of its time. Do not operate or design by it.}
banner_unknown: {da: "Vi ved ikke, om denne udgave stadig gælder.", en: We do not know whether this edition still applies.}
banner_partial: {da: Vi har kun en del af teksten., en: We hold only part of the text.}
go_to_latest: {da: "Gå til udgave {edition}.", en: "Go to edition {edition}."}

# Sections and blocks
state_vacant: {da: Nummeret er ikke i brug., en: The number is not in use.}
state_unwritten: {da: Afsnittet er endnu ikke skrevet., en: The section is not written yet.}
state_not-held: {da: Vi har ikke denne del af udgaven., en: We do not hold this part of the edition.}
show_background: {da: Vis baggrund, en: Show background}
referenced_by: {da: Henvist fra, en: Referenced by}
cited_in: {da: Nævnt i, en: Cited in}
see: {da: Se, en: See}
note_discrepancy: {da: "Note: uoverensstemmelse", en: "Note: discrepancy"}
note_reading: {da: "Note: vores læsning", en: "Note: our reading"}
note_comparison: {da: "Note: dengang og nu", en: "Note: then and now"}
note_withdrawn: {da: Reglen er trukket tilbage, en: The rule is withdrawn}
exception: {da: kræver tilladelse, en: needs permission}
minor: {da: mindre væsentlig, en: minor}
note: {da: Note, en: Note}
note_concerns: {da: Noten angår, en: The note concerns}
superseded: {da: gælder ikke længere, en: no longer applies}
superseded_notice: {da: Gælder ikke længere. Dette er ikke et krav., en: No longer applies. This is not a requirement.}
unmarked: {da: uden mærke, en: no mark}
from_heading: {da: "{marks} fra overskrift", en: "{marks} from heading"}
lifted_by_heading: {da: "{marks} fra overskrift, derfor", en: "{marks} from heading, hence"}
exceptions: {da: "Undtagelser:", en: "Exceptions:"}
exception_to: {da: Undtagelse fra, en: Exception to}
about_permission: {da: Om tilladelsen, en: About the permission}
ask_permission: {da: "Kræver det tilladelse?", en: "Does it need permission?"}
permission_intro:
  da: Disse regler siger, hvem der skal spørges, før en regel fraviges. Hver regels niveau linker hertil.
  en: These rules say who must be asked before a rule is departed from. Each rule's level links here.
permission_title: {da: Tilladelse til at bruge en undtagelse, en: Permission to use an exception}
dispensation_level: {da: "Dispensation fra en regel på niveau {level}", en: "Dispensation from a rule at level {level}"}
dispensation_unmarked: {da: Dispensation fra en regel uden mærke, en: Dispensation from a rule without a mark}
force_shall: {da: skal, en: shall}
force_shall-not: {da: må ikke, en: shall not}
force_should: {da: bør, en: should}
force_may: {da: må, en: may}
force_description: {da: beskrivelse, en: description}
force_definition: {da: definition, en: definition}

# Citing and previews
citation: {da: "{document}, udgave {edition}", en: "{document}, edition {edition}"}
cite_section: {da: afsnit, en: section}
cite_plan: {da: plan, en: plan}
cite_rule: {da: regel, en: rule}
# For a rulebook that restates another's text: whose the rule numbers are, and where the original is.
whose_number: {da: "", en: ""}
where_binding: {da: "", en: ""}
publication_url: {da: "", en: ""}
copy_link: {da: Kopiér link, en: Copy link}
copy_citation: {da: Kopiér kildehenvisning, en: Copy citation}
copied: {da: Kopieret, en: Copied}
copy_failed: {da: Browseren tillod ikke kopiering, en: The browser did not allow copying}
preview: {da: Forhåndsvisning, en: Preview}
go_there: {da: Gå dertil →, en: Go there →}

# Registers
filter_words: {da: Indeholder ordene, en: Contains the words}
all: {da: Alle, en: All}
"yes": {da: Ja, en: "Yes"}
"no": {da: Nej, en: "No"}
reset: {da: Nulstil filtre, en: Reset filters}
shown: {da: "Viser {shown} af {total}", en: "Showing {shown} of {total}"}
chapter: {da: Kapitel, en: Chapter}
object: {da: Gælder for, en: Applies to}
reach: {da: Hvordan den gælder, en: How it applies}
reach_own: {da: Egne regler, en: Its own rules}
reach_carried: {da: Gennem en henvisning, en: Carried by another rule}
reach_general: {da: Generelle regler, en: General rules}
reach_narrower: {da: Kun nogle af typerne, en: Only some of its types}
why_own: {da: "Egen regel for {object}", en: "Own rule for {object}"}
why_carried: {da: "Gælder for {object}, fordi regel {via} henviser hertil", en: "Applies to {object}, because rule {via} sends it here"}
why_advised:
  da: "Kun en anbefaling for {object}, se regel {via}"
  en: "Only a recommendation for {object}; see rule {via}"
why_advised_narrower:
  da: "Kun en anbefaling, og kun for nogle typer, bl.a. {via}"
  en: "Only a recommendation, and only for some types, such as {via}"
why_general: {da: "Generel regel ({via}), som også gælder for {object}", en: "General rule ({via}), which also applies to {object}"}
why_narrower: {da: "Kun for nogle typer, bl.a. {via}", en: "Only for some types, such as {via}"}
status: {da: Status, en: Status}
not_superseded: {da: Ikke bortfaldet, en: Not superseded}
level: {da: Normniveau, en: Norm level}
mark: {da: Mærke, en: Mark}
no_mark: {da: Uden mærke, en: No mark}
force: {da: Styrke, en: Force}
exception_filter: {da: Undtagelse med tilladelse, en: Exception by permission}
kind: {da: Slags, en: Kind}
length: {da: Længder, en: Lengths}
speed: {da: Hastigheder, en: Speeds}
time: {da: Tider, en: Times}
count: {da: Antal, en: Counts}
rule: {da: Regel, en: Rule}
weight: {da: Vægt, en: Weight}
major: {da: ændrer brugen af en regel, en: changes how a rule is applied}
no_filter: {da: Intet filter, en: No filter}
selection: {da: udvalg, en: selection}
download_selection: {da: Hent udvalget (XLSX), en: Download the selection (XLSX)}
or_unmarked: {da: "{level} eller uden mærke", en: "{level} or no mark"}
unmarked_warning:
  da: "Udvalget er ikke alle krav. {count} regler har intet mærke og er udeladt her, selv om et manglende mærke ikke gør dem mindre bindende. Flest er der her: {places}."
  en: "The selection is not every requirement. {count} rules have no mark and are left out here, although the lack of a mark makes them no less binding. Most are here: {places}."
unmarked_in: {da: "{count} af {total} i kapitel {chapter}", en: "{count} of {total} in chapter {chapter}"}
show_unmarked: {da: Vis reglerne uden mærke, en: Show the rules without a mark}
limits_intro:
  da: Alle regler med tal. Hvert tal står i sin sætning eller tabel, så du kan se, hvad det begrænser, og hvornår. Også betingelsernes tal er fremhævet.
  en: Every rule with figures. Each figure stands in its sentence or table, so that you see what it limits and when. The figures of conditions are highlighted too.
notes_intro:
  da: Steder, hvor dokumentet modsiger sig selv, regner eller henviser forkert, eller hvor vi har måttet vælge en læsning. Noterne er vores.
  en: Places where the document contradicts itself, miscalculates or miscites, or where we had to choose a reading. The notes are ours.
outside_intro:
  da: Reglerne henviser til disse dokumenter, som ikke findes på denne side.
  en: The rules cite these documents, which this site does not hold.
