import test from 'ava';
import {diskAllowance, memoryAllowance} from '../../source/platform/limits.js';
import {run} from '../helpers/oml.js';
import {testTable} from '../helpers/tables.js';
import {errorOf, machine, variable} from './machine.js';

/** The messages of a macro that has the object `o`, and then its effects. `S:\a.txt` has two lines. */
const using = progId => (statements, t) => {
	const {host, effects} = machine(t, {'share/a.txt': 'one\r\ntwo', 'share/in/b.txt': ''});
	const {files, clipboard, environment} = host;
	const members = {
		files, clipboard, environment, createObject: name => host.createObject(name), report: (...parts) => host.report(...parts),
	};
	return [...run(`${progId ? `Set o = CreateObject("${progId}"): ` : ''}${statements}`, {host: members}), ...effects];
};

testTable(test, 'files by name and by number', using(), String.raw`
	Name "S:a.txt" As "S:b.txt": Kill "S:b.txt": MkDir "S:d": RmDir "S:d" → file-renamed S:\a.txt to S:\b.txt | file-deleted S:\b.txt | folder-created S:\d | folder-deleted S:\d
	Open "S:a.txt" For Output As 1: Print #1, "x": Print #1, "y": Close: MsgBox FileLen("S:a.txt") → 6 | file-written S:\a.txt
	Open "S:a.txt" For Input As 511: MsgBox Eof(511) & Input(3, 511) & Seek(511) & FreeFile → 0one41
	Open "S:a.txt" For Input As 512 → error 52 at 1
	Open "S:a.txt" For Input As 0 → error 52 at 1
	Open "S:a.txt" For Input As 1: x = Input(9, 1) → error 62 at 1
	Open "S:a.txt" For Input As 1: Seek 1, 0 → error 63 at 1
	Open "S:a.txt" For Input As 1: Open "S:a.txt" For Append As 2 → error 55 at 1
	Open "S:a.txt" For Input As 1: Open "S:a.txt" For Binary As 2: Close 1: MsgBox FileAttr(2, 1) & FreeFile → 321
	MsgBox Dir("S:\a*") & "," & Dir("S:\i*") & "," & Dir("S:\i*", 16) & GetAttr("S:a.txt") → a.txt,,in32
	SetAttr "S:a.txt", 1: SetAttr "S:a.txt", 0: MsgBox GetAttr("S:a.txt") → 32
	x = Dir → error 5 at 1
	ChDrive "S": ChDir "in": MsgBox CurDir → S:\in
	Open "S:" & String(1017, "\") & "a.txt" For Input As 1: MsgBox "open": Open "S:" & String(1018, "\") & "a.txt" For Input As 2 → open | error 64 at 1
	MsgBox Environ("USERPROFILE") & " " & Environ("HOMEPATH") & " " & Environ("TEMP") → C:\Users\Cataloger \Users\Cataloger C:\Users\Cataloger\AppData\Local\Temp
	Clipboard.SetText "a": MsgBox Clipboard.GetFormat(2): Clipboard.Clear: MsgBox Clipboard.GetFormat(1) & Clipboard.GetText → 0 | 0
	AppActivate "Notepad" → app-activate Notepad
`);

testTable(test, 'FileSystemObject', using('Scripting.FileSystemObject'), String.raw`
	Set f = o.OpenTextFile("S:a.txt"): f.Skip 1: MsgBox f.Read(1) & f.Column & f.AtEndOfLine: f.SkipLine: MsgBox f.ReadLine → n30 | two
	Set f = o.OpenTextFile("S:a.txt"): f.Close: f.ReadLine → error 52 at 1
	Set f = o.OpenTextFile("S:a.txt", 3) → error 5 at 1
	o.OpenTextFile("S:n.txt", 8, True).Write "abc": MsgBox o.GetFile("S:n.txt").Size → 3 | file-written S:\n.txt
	o.OpenTextFile("S:a.txt", 2).Write "x": MsgBox o.GetFile("S:a.txt").OpenAsTextStream.ReadAll → x | file-written S:\a.txt
	o.CopyFile "S:a.txt", "S:in\b.txt": MsgBox FileLen("S:in\b.txt") → 8 | file-written S:\in\b.txt
	o.DeleteFile "S:*.txt": MsgBox o.FileExists("S:a.txt") & o.FileExists("S:in\b.txt") → 0-1 | file-deleted S:\a.txt
	o.MoveFolder "S:in", "S:out": MsgBox o.GetFolder("S:out").ParentFolder.IsRootFolder → -1 | file-renamed S:\in to S:\out
	o.CreateFolder "S:in" → error 58 at 1
	MsgBox o.GetExtensionName("a.b.mrc") & o.GetSpecialFolder(1) & o.GetFolder("S:in").Files.Item(1).Name → mrcC:\Windows\System32b.txt
`);

testTable(test, 'Dictionary', using('Scripting.Dictionary'), `
	o.Add "a", 1: o.Add "A", 2: MsgBox o.Count & o.Item("A") → 22
	o.Add "a", 1: o.Key("a") = "b": MsgBox o.Exists("a") & o.Item("b") → 01
	o.Add "a", 1: x = o.Items(0): o.Item("a") = 2: MsgBox o.Items(0) → 2
	o.Add "a", 1: o.CompareMode = 1 → error 5 at 1
	o.Remove "a" → error 440 at 1
`);

testTable(test, 'RegExp', using('VBScript.RegExp'), `
	o.Pattern = "^b": s = "a" & Chr(10) & "b": MsgBox o.Test(s): o.Multiline = True: MsgBox o.Test(s) → 0 | -1
	o.Pattern = "b+": o.Global = True: MsgBox o.Replace("abbcb", "[$']") & o.Execute("abbcb").Count & o.Execute("abb").Item(0).Length → a[cb]c[]22
`);

testTable(test, 'WScript.Shell', using('WScript.Shell'), String.raw`
	o.CurrentDirectory = "S:\in": MsgBox CurDir & " " & o.SpecialFolders("Desktop") → S:\in C:\Users\Cataloger\Desktop
	o.RegWrite "HKLM\a", 1: o.RegDelete "HKLM\a": o.RegRead "HKLM\a" → error 440 at 1
	o.AppActivate "Excel": CreateObject("Shell.Application").ShellExecute "a.exe", "-b" → app-activate Excel | shell a.exe -b
`);

test('DLL calls on files give 1 or 0', t => {
	const {host} = machine(t, {'share/a': 'a', 'share/b': 'b'});
	const kernel = (entry, ...values) => host.callLibrary('kernel32', entry, values.map(value => typeof value === 'string' ? variable(value) : value));
	t.deepEqual([kernel('CopyFileA', 'S:a', 'S:b', 1), kernel('CopyFileA', 'S:a', 'S:b', 0), kernel('MoveFileA', 'S:a', 'S:b'), kernel('MoveFileA', 'S:a', 'S:c')], [0, 1, 0, 1]);
	t.deepEqual([kernel('DeleteFileA', 'S:a'), kernel('DeleteFileA', 'S:c'), kernel('CreateDirectoryA', 'S:d')], [0, 1, 1]);
	t.deepEqual([kernel('GetFileAttributesA', 'S:c'), kernel('GetFileAttributesA', 'S:d'), kernel('GetPrivateProfileIntA', 'a', 'b', 7, 'S:b')], [-1, 16, 7]);
	t.deepEqual([10, 11].map(room => kernel('GetWindowsDirectoryA', variable(20), room)), [11, 10]);

	const time = variable(16);
	kernel('GetLocalTime', time);
	t.deepEqual([0, 1, 2, 3, 4, 5].map(index => time.bytes.readUInt16LE(index * 2)), [2026, 3, 3, 4, 15, 6]);
});

test('a run may write 1,024 MB, and hold 256 MB', t => {
	for (const [allowance, megabytes, number] of [[diskAllowance(), 1024, 61], [memoryAllowance(), 256, 7]]) {
		t.deepEqual([megabytes * 1024 * 1024, 1].map(bytes => errorOf(() => allowance.spend(bytes))), [0, number]);
	}
});
