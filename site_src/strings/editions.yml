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
not_compared:
  da: "{count} afsnit, fra {first} til {last}, har vi ikke i begge udgaver. Vi ved ikke, om de er ændret."
  en: "We do not hold {count} sections, from {first} to {last}, in both editions. We do not know whether they changed."
history_intro:
  da: De regler, der er tilføjet, ændret eller udgået mellem de udgaver, vi har. En regel beholder sit nummer.
  en: The rules that were added, changed or removed between the editions that we hold. A rule keeps its id.
rules: {da: Regler, en: Rules}
headings: {da: Overskrifter, en: Headings}
background: {da: Baggrund, en: Background}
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
