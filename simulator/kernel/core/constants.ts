// The numbers of `GlobalVariables`, under its names, so that built-in modules read like a student's.

export const SUCCESS = 100;
export const FAILURE = 101;
export const NotEnoughMemory = 102;
export const DuplicatePageFault = 103;
export const NONE = -1;

export const TaskLive = 0;
export const TaskTerm = 1;
export const DaemonTaskID = 0;

export const ThreadReady = 20;
export const ThreadRunning = 21;
export const ThreadKill = 22;
export const ThreadWaiting = 30;

export const PortLive = 10;
export const PortDestroyed = 11;

export const MemoryRead = 21;
export const MemoryWrite = 22;
export const MemoryLock = 23;
export const FileWrite = 33;
export const FileRead = 34;

export const PageFault = 0;
export const DiskInterrupt = 1;
export const TimerInterrupt = 2;
export const NumOfInterruptTypes = 3;

export const NoDevice = -1;
export const SwapDeviceID = 0;
export const Disk1 = 1;
export const Disk2 = 2;
export const Disk3 = 3;
export const Disk4 = 4;
export const MaxDisk = 4;

export const FileEntry = 111;
export const DirEntry = 112;
export const DirSeparator = '/';
export const SwapDeviceMountPoint = '/vm/';

export const Avoidance = 0;
export const Detection = 1;
export const Denied = 0;
export const Suspended = 1;
export const Granted = 2;
