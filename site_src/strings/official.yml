official: {da: Officiel ordlyd, en: Official wording (Danish)}
ours: {da: Vores regler, en: Our rules}
both: {da: Side om side, en: Side by side}
whole_page: {da: Ordlyd på hele siden, en: Wording on the whole page}
this_section: {da: "Ordlyd i {number}", en: "Wording in {number}"}
one_note: {da: 1 redaktionel note, en: 1 editorial note}
notes: {da: "{count} redaktionelle noter", en: "{count} editorial notes"}
no_text: {da: Den importerede udgave har ingen tekst her. Det følgende er vores ord., en: The imported edition has no text here. The following words are ours.}
not_imported: {da: Afsnittet mangler i den importerede tekst. Det følgende er vores ord., en: The imported text lacks this section. The following words are ours.}
uncertain: {da: usikker læsning, en: uncertain reading}
figure: {da: Officiel figur, en: Official figure}
as_printed: {da: "Se det trykte (side {pages})", en: "See it as printed (page {pages})"}
crop: {da: "Udsnit af side {page}", en: "A part of page {page}"}
