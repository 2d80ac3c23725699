// The course jars leave some of the simulator's own members public. The book does not offer them and we do not have
// them, but javac accepts their use, so it is our limit and no compile error.
const NAMES = new Set(
  `DiskParameters MeanMessageLength blockToCylinder buildEventTree checkParams closeIssuedByIFL
  createDaemonTask createInitTask enableDispatch getAverageCylindersSwept getAverageTurnAroundTime
  getAvgNormalizedTurnaroundTime getAvgTurnaroundTime getDelay getEnqueueTime getExceptionStack
  getFreeSpaceSize getFullID getIflTaskList getNumOfLockedFrames getNumOfReservedFrames
  getNumberOfExistingDirs getNumberOfExistingFiles getNumberOfOpenFiles getNumberOfReferencedFrames
  getNumberOfThreads getNumberOfValidPages getPartialStackTrace getReservedFrame getTotalCPUUsage
  getTotalCylindersSwept getTotalPagesRead getTotalPagesWritten getTurnAroundTime getWaitingListString
  idleCPUwarning maxDisk pageAddressBits printIflIORBQueue printPorts printableShortStatus printableType
  revolutionspertick sectorspertrack seektimepercylinder setDelay setFrameTableSize setHeadPosition
  setIsInOperation setupParams sprintTableVertical switchCallback totalPagesRead totalPagesWritten
  tracksperplatter useLocalAccessPattern usrActivateFunc usrEvalFunc voidCallback waitingThreads`.split(
    /\s+/,
  ),
);

export function isInternalMember(name: string): boolean {
  return NAMES.has(name) || /^ifl[A-Z]|^[a-z]\w+Percentage$/.test(name);
}
