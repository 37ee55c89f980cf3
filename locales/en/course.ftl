## Preparing

stage-solving = solving
stage-writing = writing
stage-grading = grading
solution-unreadable = the solution cannot be run, so nothing was written
solution-fails-for = the solution fails for { $students }:
solution-fails = the solution fails for { $count } of { $total } students, so nothing was written
    .hint = try one of them alone, such as `trendlab solution.lab --set variant=7`
no-worker = could not start a process to run a script: { $cause }
worker-died = the run ended suddenly, most likely for lack of memory
graded-too-long = stopped after { $seconds } s
    .hint = look for a loop that never ends
roster-no-parameters = "{ $name }" has no column named after a param ({ $parameters }), so everyone gets the same task
roster-empty-cell = "{ $name }", line { $line }: the cell under `{ $column }` is empty
    .hint = fill it in, or remove the line
roster-repeated = "{ $name }": the id "{ $id }" on line { $line } repeats the one on line { $first }
    .hint = ids name files, so they must differ in more than case and punctuation
roster-nobody = "{ $name }" lists no students
    .hint = put a line for each under the header `id`

## Handouts

mark-unpaired = this mark has no pair
    .hint = a block starts with a line `# { $word }` and ends with a line `# end { $word }`; blocks do not nest
given-nested = a `# given` block must hold whole statements of the main script
    .hint = move the marks outside the loop, function or included file
given-cannot-save = the handout needs `{ $name }`, but { $found } like this cannot be written into it
    .hint = hand out a series, a table, a number or a plain text instead
given-function = the handout uses `{ $name }`, which is defined inside a `# given` block
    .hint = define it above the block
data-outside = "{ $name }" is outside the solution's folder, and cannot go into a handout
    .hint = move it beside the solution
prompt-work = Your work goes here.
prompt-answers = Your work goes here. Record each result with a line like these, without the #:
nothing-hidden = the solution has no `# solution` block, so the handouts show all its code but the answers
key-among-handouts = the answer key "{ $name }" would lie among the handouts
    .hint = put it outside the folder given to --out
assigned = Handouts in "{ $name }": { $written } written, { $unchanged } already there; { $variants } { $variants ->
        [one] variant
       *[other] variants
    }.
key-written = The answer key is in "{ $name }".
handouts-kept = folders that hold other work were left untouched ({ $count }): { $names }; new handouts written: { $written }
    .hint = move them away, or give --out a new folder

## Grades

no-submissions = there is no folder "{ $name }"
    .hint = name the folder that holds the students' scripts
no-answers = the solution records no answer, so there is nothing to grade
    .hint = add lines such as `answer "slope" m.coef.a1`
stray-files = these match nobody in the roster: { $names }
graded = { $counts }. The gradebook is in "{ $name }", the feedback in "{ $feedback }".
col-answer = answer
col-judged = result
col-points = points
col-out-of = out of
col-status = status
judged-right = right
judged-wrong = wrong
judged-shape = of another kind or length
judged-absent = not given
feedback-score = { $id }: { $score } out of { $most }
feedback-ok = "{ $name }" ran to its end.
feedback-error = "{ $name }" stopped with the error shown below. The answers given before it count.
feedback-timeout = "{ $name }" ran out of time. The answers given before that count.
feedback-missing = No script was found. It should be named "{ $name }.lab".
feedback-hint = Hint for "{ $name }": { $hint }
feedback-unasked = Not asked for, so check their spelling: { $names }.
handed-out = Files handed out; check that none gives an answer away: { $names }.
