save: {da: Gem udgaven til brug uden netværk, en: Save this edition for use offline}
update: {da: Opdatér, en: Update}
remove: {da: Fjern kopien, en: Remove the copy}
cancel: {da: Afbryd, en: Cancel}
saving: {da: Gemmer …, en: Saving …}
saved: {da: "Gemt på denne enhed {when}.", en: "Saved on this device on {when}."}
outdated:
  da: Kopien fra {when} er forældet.
  en: The copy from {when} is out of date.
from_copy:
  da: "Uden netværk: Du læser kopien fra {when}."
  en: "No network: you are reading the copy from {when}."
lost:
  da: Browseren har slettet noget af kopien. Gem den igen, når du har netværk.
  en: The browser has deleted some of the copy. Save it again when you have a network.
failed_network:
  da: Kunne ikke gemme, for forbindelsen svigtede. Prøv igen.
  en: Could not save, because the connection failed. Try again.
failed_server:
  da: Kunne ikke gemme, for serverens filer hører ikke sammen lige nu. Prøv igen senere.
  en: Could not save, because the server's files do not belong together just now. Try again later.
failed_space:
  da: Kunne ikke gemme, for der er ikke plads nok på enheden.
  en: Could not save, because the device is short of space.
failed_blocked:
  da: Kunne ikke gemme, for browseren tillader det ikke. Tillad webstedsdata, og undgå private vinduer.
  en: Could not save, because the browser does not allow it. Allow site data, and avoid private windows.
needs_https:
  da: Browseren kan kun gemme fra en adresse, der begynder med https.
  en: A browser can save only from an address that begins with https.
in_folder:
  da: Åbnet fra en mappe, så alt virker uden netværk. Kopiér hele mappen for at tage den med. Den opdateres ikke af sig selv.
  en: Opened from a folder, so everything works offline. Copy the whole folder to take it with you. It does not update itself.
in_preview:
  da: En forhåndsvisning kan ikke gemmes til brug uden netværk.
  en: A preview cannot be saved for use offline.
page_outdated:
  da: Denne side er forældet. Der findes en nyere version.
  en: This page is out of date. There is a newer version.
reload: {da: Genindlæs, en: Reload}
not_saved: {da: Siden er ikke gemt, en: This page is not saved}
not_saved_text:
  da: Der er ingen forbindelse, og siden er ikke gemt på denne enhed.
  en: There is no connection, and the page is not saved on this device.
saved_here: {da: "Dette er gemt:", en: "These are saved:"}
back: {da: Tilbage, en: Back}
try_again: {da: Prøv igen, en: Try again}
