// What --help prints.

export const GENERAL_HELP = `osp2 runs and checks OSP 2 projects.

  osp2 run <folder>             one simulation
  osp2 check <folder>...        every scenario and then five seeds, for one project or a whole class
  osp2 compare <folder>...      the statistics of several variants, on the same seeds
  osp2 new <package> [folder]   a skeleton to start from

  osp2 <command> --help         the options of a command
  osp2 --version

Exit code: 0 clean, 1 warning or error, 2 invalid input or usage.
`;

const PROJECT_OPTIONS = `  --params FILE      parameters (default: the folder's Misc/params.osp, else the stock values)
  --user-option S    the value of userOption`;

export const COMMAND_HELP = {
  run: `osp2 run <folder> [options]

Runs one simulation of the project in the folder.

  --seed N           the workload's seed (default 1)
  --scenario NAME    a directed run, in place of the random workload
${PROJECT_OPTIONS}
  --log FILE         write the simulation's log
  --save-files DIR   save the files that your code wrote
  --json             print the report as JSON, and nothing else
  --engine NAME      builtin (the default), or course for javac and your course's OSP.jar

With --engine course, which runs your code natively and has no seeds or scenarios:

  --jar FILE         the course's jar (default: beside the sources, in lib, or above src)
  --jdk DIR          a JDK up to version 25 (default: JAVA_HOME, else the PATH)
  --runs N           run N times, and give a tally
  --timeout SECONDS  the time limit of one run (default 300)
`,
  check: `osp2 check <folder>... [options]

Runs every scenario and then some seeds, and merges repeated findings. Several folders are spread over all cores.

  --seeds N          run seeds 1 to N (default 5)
${PROJECT_OPTIONS}
  --timeout SECONDS  give up on a folder when one run takes this long (default with several folders: 60)
  --json             print the report as JSON, or an array of them for several folders
  --csv              print one row for each folder
  --junit            print JUnit XML, with a test case for each run
`,
  compare: `osp2 compare <folder> <folder>... [options]

Runs each variant on the same seeds and parameters, and gives means with 95% confidence intervals.

  --seeds N          run seeds 1 to N (default 20)
  --params FILE      parameters for all (default: the first params.osp that any of them has)
  --user-option S    the value of userOption
  --statistic KEY    show only this statistic; may be repeated
  --svg FILE         write a chart
  --json             print the comparison as JSON
  --csv              print one row for each statistic and variant
`,
  new: `osp2 new <package> [folder]

Writes the skeleton of Tasks, Threads, Memory, Devices, FileSys, Ports or Resources, with the stock parameters.
The folder defaults to the package's name. Nothing is overwritten.
`,
} as const;

export type CommandName = keyof typeof COMMAND_HELP;
