<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Fixtura</name>
    <message numerus="yes">
        <source>%n set(s)</source>
        <translation>
            <numerusform>%n set</numerusform>
            <numerusform>%n sets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation>
            <numerusform>%n error</numerusform>
            <numerusform>%n errors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n warning</numerusform>
            <numerusform>%n warnings</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n record(s)</source>
        <translation>
            <numerusform>%n record</numerusform>
            <numerusform>%n records</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) loses %n row(s) by a cascade from %3.</source>
        <translation>
            <numerusform>%1 (%2 in all) loses %n row by a cascade from %3.</numerusform>
            <numerusform>%1 (%2 in all) loses %n rows by a cascade from %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) gets NULL in %n row(s) that referred to %3.</source>
        <translation>
            <numerusform>%1 (%2 in all) gets NULL in %n row that referred to %3.</numerusform>
            <numerusform>%1 (%2 in all) gets NULL in %n rows that referred to %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) has %n row(s) that would point at nothing in %3.</source>
        <translation>
            <numerusform>%1 (%2 in all) has %n row that would point at nothing in %3.</numerusform>
            <numerusform>%1 (%2 in all) has %n rows that would point at nothing in %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>(And %n more error(s).)</source>
        <translation>
            <numerusform>(And %n more error.)</numerusform>
            <numerusform>(And %n more errors.)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n row</numerusform>
            <numerusform>%n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n table(s)</source>
        <translation>
            <numerusform>%n table</numerusform>
            <numerusform>%n tables</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Append %n set(s)</source>
        <translation>
            <numerusform>Append %n set</numerusform>
            <numerusform>Append %n sets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Load %n set(s)</source>
        <translation>
            <numerusform>Load %n set</numerusform>
            <numerusform>Load %n sets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n record(s)</source>
        <translation>
            <numerusform>Delete %n record</numerusform>
            <numerusform>Delete %n records</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleting %1 leaves %n reference(s) pointing at nothing.</source>
        <translation>
            <numerusform>Deleting %1 leaves %n reference pointing at nothing.</numerusform>
            <numerusform>Deleting %1 leaves %n references pointing at nothing.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n more</numerusform>
            <numerusform>%n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Connected. The database has %n table(s).</source>
        <translation>
            <numerusform>Connected. The database has %n table.</numerusform>
            <numerusform>Connected. The database has %n tables.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tick %n needed set(s)</source>
        <translation>
            <numerusform>Tick %n needed set</numerusform>
            <numerusform>Tick %n needed sets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n replaced</source>
        <translation>
            <numerusform>%n replaced</numerusform>
            <numerusform>%n replaced</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Edit %n cell(s)</source>
        <translation>
            <numerusform>Edit %n cell</numerusform>
            <numerusform>Edit %n cells</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unsaved work in %n file(s) was recovered. Undo goes back to what is on disk.</source>
        <translation>
            <numerusform>Unsaved work in %n file was recovered. Undo goes back to what is on disk.</numerusform>
            <numerusform>Unsaved work in %n files was recovered. Undo goes back to what is on disk.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>(And %n more like it.)</source>
        <translation>
            <numerusform>(And %n more like it.)</numerusform>
            <numerusform>(And %n more like it.)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n hand-made row(s) that a trigger or a conflict clause may change or remove.</source>
        <translation>
            <numerusform>%1 has %n hand-made row that a trigger or a conflict clause may change or remove.</numerusform>
            <numerusform>%1 has %n hand-made rows that a trigger or a conflict clause may change or remove.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) of %1 would not come back.</source>
        <translation>
            <numerusform>%n more value of %1 would not come back.</numerusform>
            <numerusform>%n more values of %1 would not come back.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n unused column(s)</source>
        <translation>
            <numerusform>%n unused column</numerusform>
            <numerusform>%n unused columns</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n match(es)</source>
        <translation>
            <numerusform>%n match</numerusform>
            <numerusform>%n matches</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n place(s)</source>
        <translation>
            <numerusform>%n place</numerusform>
            <numerusform>%n places</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Fixed %n finding(s).</source>
        <translation>
            <numerusform>Fixed %n finding.</numerusform>
            <numerusform>Fixed %n findings.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 does not fit %2, which has %n byte(s).</source>
        <translation>
            <numerusform>%1 does not fit %2, which has %n byte.</numerusform>
            <numerusform>%1 does not fit %2, which has %n bytes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change %n file(s) outside the repository?</source>
        <translation>
            <numerusform>Change %n file outside the repository?</numerusform>
            <numerusform>Change %n files outside the repository?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A change to %n file(s) was interrupted, and has been taken back: %1</source>
        <translation>
            <numerusform>A change to %n file was interrupted, and has been taken back: %1</numerusform>
            <numerusform>A change to %n files was interrupted, and has been taken back: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 does not fit %2, which has %n digit(s) before the point.</source>
        <translation>
            <numerusform>%1 does not fit %2, which has %n digit before the point.</numerusform>
            <numerusform>%1 does not fit %2, which has %n digits before the point.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) will be copied.</source>
        <translation>
            <numerusform>%n record will be copied.</numerusform>
            <numerusform>%n records will be copied.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copied %n record(s).</source>
        <translation>
            <numerusform>Copied %n record.</numerusform>
            <numerusform>Copied %n records.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n change(s)</source>
        <translation>
            <numerusform>%n change</numerusform>
            <numerusform>%n changes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is no room for %n more change(s).</source>
        <translation>
            <numerusform>There is no room for %n more change.</numerusform>
            <numerusform>There is no room for %n more changes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n finding(s) in the baseline</source>
        <translation>
            <numerusform>%n finding in the baseline</numerusform>
            <numerusform>%n findings in the baseline</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) made or edited by hand will be changed or removed. You can bring them back (%1).</source>
        <translation>
            <numerusform>%n row made or edited by hand will be changed or removed. You can bring it back (%1).</numerusform>
            <numerusform>%n rows made or edited by hand will be changed or removed. You can bring them back (%1).</numerusform>
        </translation>
    </message>
</context>
</TS>
