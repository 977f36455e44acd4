# The downloads page
title: {da: Hent filer, en: Downloads}
intro: {da: "Filerne rummer reglerne fra {citation}.", en: "The files hold the rules from {citation}."}
filtering:
  da: Kravmatricen kan filtreres i regnearket. Kommandoen sodb export giver et udvalg i hvert af formaterne.
  en: The matrix can be filtered in the spreadsheet. The command sodb export gives a selection in any of the formats.
file_xlsx: {da: Kravmatrix (XLSX), en: Compliance matrix (XLSX)}
about_xlsx: {da: Én regel pr. række med plads til status og dokumentation, en: One rule a row with room for status and evidence}
file_csv: {da: Kravmatrix (CSV), en: Compliance matrix (CSV)}
about_csv: {da: Til andre programmer; vælg XLSX til Excel, en: For other programs; choose XLSX for Excel}
file_reqif: {da: ReqIF, en: ReqIF}
about_reqif: {da: Til kravværktøjer som DOORS og Polarion, en: For requirements tools such as DOORS and Polarion}
file_json: {da: JSON, en: JSON}
about_json: {da: "Regler, værdier, tabeller, baggrund og noter som data", en: "Rules, values, tables, background and notes as data"}
file_schema: {da: JSON Schema, en: JSON Schema}
about_schema: {da: Beskriver hvert felt i JSON-filen, en: Describes each field of the JSON file}
verify_title: {da: Kontrollér en signalliste, en: Check a signal list}
verify_intro:
  da: Kommandoen sodb verify holder en signalliste op mod reglerne om synlighed, afstande og nummerering. Resultatet er ikke en godkendelse.
  en: The command sodb verify compares a signal list with the rules on visibility, distances and numbering. The result is not an approval.
file_template: {da: Skabelon (XLSX), en: Template (XLSX)}
about_template: {da: En tom liste og en forklaring af hver kolonne, en: An empty list and an explanation of each column}
file_example: {da: Eksempel (CSV), en: Example (CSV)}
about_example: {da: En opdigtet station med nogle få fejl, en: An invented station with a few faults}

# In the files
wording:
  da: ""
  en: ""
sheet_matrix: {da: Kravmatrix, en: Compliance matrix}
sheet_about: {da: Om filen, en: About this file}
statuses: {da: "Opfyldt, Ikke opfyldt, Dispensation, Ikke relevant", en: "Met, Not met, Derogation, Not applicable"}
filter: {da: Udvalg, en: Selection}
levels:
  da: En regel har det strengeste niveau, som dens mærker giver. En regel uden mærke gælder også, men har intet niveau.
  en: A rule has the strictest level that its marks give. A rule without a mark still applies, but has no level.
relative_links: {da: Adresserne regnes fra webstedets rod., en: The addresses are relative to the site's root.}
column_id: {da: Id, en: Id}
column_section: {da: Afsnit, en: Section}
column_title: {da: Overskrift, en: Title}
column_text: {da: Tekst, en: Text}
column_force: {da: Styrke, en: Force}
column_marks: {da: Mærker, en: Marks}
column_level: {da: Niveau, en: Level}
column_exception: {da: Kræver tilladelse, en: Needs permission}
column_status: {da: Status, en: Status}
column_evidence: {da: Dokumentation, en: Evidence}
column_objects: {da: Gælder for, en: Applies to}
column_notes: {da: Redaktionelle noter, en: Editorial notes}
column_link: {da: Link, en: Link}
column_key: {da: Nøgle, en: Key}
column_source: {da: Kilde, en: Source}
column_wording: {da: Ordlyd, en: Wording}
column_rule_status: {da: Reglens status, en: Status of the rule}
column_exceptions: {da: Undtagelser, en: Exceptions}
column_exception_to: {da: Undtagelse fra, en: Exception to}
column_marks_inherited: {da: Mærker fra en overskrift, en: Marks from a heading}
column_not_for: {da: Gælder ikke for, en: Does not apply to}
column_reach: {da: Hvorfor reglen er med, en: Why the rule is included}
rule_word: {da: regel, en: rule}
in_force: {da: gælder, en: in force}
superseded: {da: gælder ikke længere, en: superseded}
superseded_notice: {da: "[Gælder ikke længere.]", en: "[No longer applies.]"}
minor_note: {da: "[Mindre væsentlig]", en: "[Minor]"}
filter_warning: {da: Bemærk, en: Take note}
unmarked_left_out:
  da: Udvalget udelader udgavens {count} regler uden mærke. De gælder også, og dokumentet siger ikke, hvilket niveau de har.
  en: The selection leaves out the edition's {count} rules without a mark. They apply too, and the document does not give their level.
reach_own: {da: "{object}: reglen gælder netop denne type", en: "{object}: the rule is for this very type"}
reach_general: {da: "{object}: generel regel for {via}", en: "{object}: a general rule for {via}"}
reach_carried: {da: "{object}: regel {via} henviser hertil", en: "{object}: rule {via} sends it here"}
reach_advised:
  da: "{object}: kun en anbefaling, som regel {via} henviser til"
  en: "{object}: only a recommendation, to which rule {via} refers"
reach_advised_narrower:
  da: "{object}: kun en anbefaling, og kun for nogle typer, bl.a. {via}"
  en: "{object}: only a recommendation, and only for some types, such as {via}"
reach_narrower: {da: "{object}: kun nogle typer, bl.a. {via}", en: "{object}: only some types, such as {via}"}
