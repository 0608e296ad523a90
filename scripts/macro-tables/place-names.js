// Forms of place names that headings use and the code list does not. Each is a code, then its names.

/** Used only in qualifiers, where "Georgia" is the country because the state is "Ga.". */
export const qualifiers = `
n-us U.S.; n-us-al Ala.; n-us-az Ariz.; n-us-ar Ark.; n-us-ca Calif.; n-us-co Colo.; n-us-ct Conn.; n-us-de Del.; n-us-dc D.C.; n-us-fl Fla.;
n-us-ga Ga.; n-us-il Ill.; n-us-in Ind.; n-us-ks Kan.; n-us-ky Ky.; n-us-la La.; n-us-me Me.; n-us-md Md.; n-us-ma Mass.; n-us-mi Mich.;
n-us-mn Minn.; n-us-ms Miss.; n-us-mo Mo.; n-us-mt Mont.; n-us-nb Neb.; n-us-nv Nev.; n-us-nh N.H.; n-us-nj N.J.; n-us-nm N.M.; n-us-ny N.Y.;
n-us-nc N.C.; n-us-nd N.D.; n-us-ok Okla.; n-us-or Or.; n-us-pa Pa.; n-us-ri R.I.; n-us-sc S.C.; n-us-sd S.D.; n-us-tn Tenn.; n-us-tx Tex.;
n-us-vt Vt.; n-us-va Va.; n-us-wa Wash.; n-us-wv W. Va.; n-us-wi Wis.; n-us-wy Wyo.; nwpr P.R.; nwvi V.I.;
n-cn-ab Alta.; n-cn-bc B.C.; n-cn-mb Man.; n-cn-nk N.B.; n-cn-nf N.L.|Nfld.; n-cn-nt N.W.T.; n-cn-ns N.S.; n-cn-on Ont.; n-cn-pi P.E.I.; n-cn-sn Sask.;
u-at-ac A.C.T.; u-at-ne N.S.W.; u-at-no N.T.; u-at-qn Qld.; u-at-sa S.A.|S. Aust.; u-at-tm Tas.; u-at-vi Vic.; u-at-we W.A.; u-nz N.Z.;
e-ur U.S.S.R.; e-ru Russia|R.S.F.S.R.; a-gs Georgia`;

/** Later and earlier names, the forms of MeSH, and regions that LCSH gives no qualifier. A code of "-" is a term that names no one place. */
export const otherNames = `
- Foreign countries|Western Front|Eastern Front|English-speaking countries|Communist countries|Islamic countries|Western countries;
a-ai Armenia; a-br Myanmar; a-cc-ti Tibet Autonomous Region; a-cc-mh Macao; a-em East Timor; a-kn North Korea|Democratic People's Republic of Korea;
a-ko South Korea|Republic of Korea; a-ye Yemen; a-tu Türkiye|Ottoman Empire; a-ii Mogul Empire; a-vt Vietnam (Republic)|Vietnam (Democratic Republic);
ae Asia, Eastern|Far East; as Asia, Southeastern; az Asia, Southern; aw Asia, Western; a-is+awba+awgz Palestine; aw+ff+e-sp Islamic Empire;
cc Caribbean Region; e European Union countries|European Economic Community countries; e-uk United Kingdom; e-uk+e-ie British Isles;
e-uk-ui Isle of Man|Channel Islands|Jersey|Guernsey; e-ur USSR; e-xn North Macedonia; e-xr Czechia; ev Scandinavian and Nordic Countries;
e+aw+ff Rome; mm Byzantine Empire; f-cg Zaire|Democratic Republic of the Congo; f-iv Ivory Coast; f-rh Southern Rhodesia; f-sq Eswatini; f-uv Upper Volta;
fb Africa South of the Sahara; ff Africa, Northern; fw Africa, Western; lnbm Bermuda; lncv Cape Verde; n+s America|Americas;
n-cn-nf Newfoundland; n-cn-yk Yukon; n-us-dc District of Columbia|Washington Metropolitan Area|Washington Region; n-us-ny New York (State); n-us-wa Washington; n-usp Pacific States|Northwest, Pacific;
n-usu Confederate States of America|Southwest, Old|Southeastern United States|Gulf States; n-usc Northwest, Old|Midwestern United States;
n-ust Southwestern United States; n-usr Atlantic States; n-usa Appalachian Region; n-us+n-mx Mexican-American Border Region;
nm America, Gulf of|Gulf of Mexico; nwvi United States Virgin Islands; p Pacific Area; pn Bering Sea; po Pacific Islands|Islands of the Pacific;
poxd Northern Mariana Islands; pott Pacific Islands (Trust Territory); r+t Polar regions; t Antarctic Regions; ln North Sea|Baltic Sea|English Channel;
nl Erie, Lake|Huron, Lake|Michigan, Lake|Ontario, Lake|Superior, Lake; pn Japan, Sea of`;

/** Nationalities that are not also languages, since "Poetry, French" says nothing of a place. */
export const nationalities = `
n-us American; n-cn Canadian; n-mx Mexican; nwcu Cuban; nwht Haitian; cl Latin American; s-ag Argentine; s-bl Brazilian; s-cl Chilean; s-ck Colombian;
s-pe Peruvian; s-ve Venezuelan; e European; e-au Austrian; e-be Belgian; e-uk British; e-uk-st Scottish; e-sz Swiss; e-ur Soviet; f African; f-ng Nigerian;
f-sa South African; a Asian; a-ii Indic; a-ir Iranian; a-is Israeli; a-pk Pakistani; u-at Australian`;
