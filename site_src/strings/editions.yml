timeline: {da: Udgaver over tid, en: Editions over time}
changes: {da: Ændringer, en: Changes}
history: {da: Reglernes historik, en: Rule histories}
history_link: {da: historik, en: history}
latest: {da: Til den seneste udgave, en: To the latest edition}
question: {da: Hvilken udgave var den senest godkendte på denne dato?, en: Which edition was the latest approved on this date?}
before_known: {da: Datoen ligger før den ældste udgave vi kender., en: The date is before the oldest edition that we know of.}
approval_is_not_force:
  da: Godkendelse er ikke det samme som ikrafttræden. Svaret omfatter kun de udgaver, vi kender, og kun dokumenter med kendt dato.
  en: Approval is not entry into force. The answer covers only the editions that we know of, and only documents with a known date.
changes_since: {da: "Ændringer siden udgave {old}", en: "Changes since edition {old}"}
counts: {da: "Regler: {added} tilføjet, {removed} udgået og {changed} ændret.", en: "Rules: {added} added, {removed} removed and {changed} changed."}
our_words:
  da: Sammenligningen gælder vores ordlyd; en regel, der betyder det samme i begge udgaver, har én tekst.
  en: The comparison is of our wording; a rule that means the same in both editions has one text.
chapter_not_compared: {da: "Kapitel {first} kan ikke sammenlignes.", en: "Chapter {first} cannot be compared."}
chapters_not_compared: {da: "Kapitel {first} til {last} kan ikke sammenlignes.", en: "Chapters {first} to {last} cannot be compared."}
sections_not_compared: {da: "Disse afsnit kan ikke sammenlignes: {sections}.", en: "These sections cannot be compared: {sections}."}
why_not_compared:
  da: Vi har dem ikke i begge udgaver, så vi ved ikke, om de er ændret.
  en: We do not hold them in both editions, so we do not know whether they changed.
history_intro:
  da: De regler, der er tilføjet, ændret eller udgået mellem de udgaver, vi har. En regel beholder sit nummer.
  en: The rules that were added, changed or removed between the editions that we hold. A rule keeps its id.
rules: {da: Regler, en: Rules}
headings: {da: Overskrifter, en: Headings}
background: {da: Baggrund, en: Background}
notes: {da: Noter, en: Notes}
notes_are_ours:
  da: Noterne er vores egne. At en note er ændret, betyder ikke, at dokumentet er ændret.
  en: The notes are our own. A changed note does not mean that the document has changed.
text: {da: Anden tekst, en: Other text}
files: {da: "Beregnere, tegninger og kontroller", en: "Calculators, drawings and checks"}
quoted_in: {da: Tallet nævnes i, en: The figure is quoted in}
added: {da: Tilføjet, en: Added}
removed: {da: Udgået, en: Removed}
changed: {da: Ændret, en: Changed}
value: {da: Værdi, en: Value}
affects: {da: Berører, en: Affects}
property_section: {da: Afsnit, en: Section}
property_force: {da: Styrke, en: Force}
property_marks: {da: Mærker, en: Marks}
property_level: {da: Normniveau, en: Norm level}
property_objects: {da: Gælder for, en: Applies to}
property_exception: {da: Kræver tilladelse, en: Needs permission}
property_inherited_marks: {da: Mærker fra en overskrift, en: Marks from a heading}
property_not_for: {da: Gælder ikke for, en: Does not apply to}
property_kinds: {da: Gælder derved også for, en: Thereby also applies to}
property_exception_to: {da: Undtagelse fra, en: Exception to}
property_follows: {da: Henviser videre til, en: Sends on to}
property_superseded: {da: Gælder ikke længere, en: No longer applies}
property_formula: {da: Formel, en: Formula}
property_note_kind: {da: Notens art, en: Kind of note}
property_on: {da: Vedrører, en: Concerns}
property_minor: {da: Uden betydning for anvendelsen, en: Does not affect use}
property_depth: {da: Overskriftsniveau, en: Heading level}
property_state: {da: Tilstand, en: State}
state_written: {da: skrevet, en: written}
state_vacant: {da: ledigt, en: vacant}
state_unwritten: {da: ikke skrevet, en: not written}
note_kind_discrepancy: {da: uoverensstemmelse, en: discrepancy}
note_kind_reading: {da: læsning, en: reading}
note_kind_comparison: {da: sammenligning, en: comparison}
note_kind_withdrawn: {da: trukket tilbage, en: withdrawn}
official: {da: Den officielle ordlyd, en: The official wording}
official_link: {da: Se også ændringerne i den officielle ordlyd., en: See also the changes in the official wording.}
official_counts:
  da: "Sammenlignede afsnit: {compared}. Med ændret ordlyd: {changed}."
  en: "Sections compared: {compared}. With changed wording: {changed}."
official_noise:
  da: Mellemrum, orddeling, tegnsætning, store bogstaver og opstilling sammenlignes ikke. En forskel kan også skyldes en fejl i en af kopierne.
  en: Spacing, hyphenation, punctuation, capitals and layout are not compared. A difference may also be a fault in one of the copies.
official_slips:
  da: "Stavning og tekst på tegninger, formentlig fejl i kopierne ({count})"
  en: "Spellings and labels on drawings, probably faults in the copies ({count})"
