// Usage: node warm-up.js BUNDLE. Replays a small macro, so that V8 compiles what a plain run needs, and saves that code beside the bundle.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import vm from 'node:vm';

const macro = `
Option Explicit
Declare Function Tidy(sText As String) As String

Sub Main
   Dim CS As Object, sField As String, n As Integer
   On Error GoTo Failed
   Set CS = CreateObject("Connex.Client")
   For n = 1 To 2
      Do While CS.GetField("5..", n, sField) And Len(sField) > 0
         CS.DeleteField Left$(sField, 3), 1
      Loop
   Next n
   If CS.GetField("245", 1, sField) Then CS.SetField 1, Tidy(sField) & Chr$(223) & "h [text]"
   CS.AddField 1, "949  Batch load"
   MsgBox "Done: " + CStr(n * 2 - 1)
   Exit Sub
Failed:
   Resume Next
End Sub

Function Tidy(sText As String) As String
   Tidy = Trim$(Mid$(sText, InStr(sText, "245")))
End Function
`;

const bundle = path.resolve(process.argv[2]);
const script = new vm.Script(fs.readFileSync(bundle, 'latin1'), {filename: bundle});
const {main} = script.runInThisContext()(bundle);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-build-'));
const [source, text, binary] = ['macro.bas', 'record.mrk', 'record.mrc'].map(name => path.join(folder, name));
try {
	fs.writeFileSync(source, macro);
	fs.writeFileSync(text, '=LDR  00000nam a2200000 i 4500\n=001  1\n=245  10$aTitle /$cAuthor.\n=500  \\\\$aNote.\n');
	for (const argv of [[text, '--out', binary, '--json'], [binary], [binary, '--out', binary]]) {
		await main([source, ...argv]);
	}

	fs.writeFileSync(`${bundle}.${process.version}-${process.platform}-${process.arch}.cache`, script.createCachedData());
} finally {
	fs.rmSync(folder, {recursive: true});
}
