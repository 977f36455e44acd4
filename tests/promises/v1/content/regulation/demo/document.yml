title: Prøveregler
publisher: Prøvebanen
