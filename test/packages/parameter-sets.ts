/** Settings of our own that pull the workload in different directions. Each holds what differs from the stock values. */
export const PARAMETER_SETS = {
  stock: {},
  'crowded and short of frames': {
    AverageNumberOfTasks: 12,
    MaxTasks: 20,
    AverageNumberOfThreads: 40,
    FramesOfPhysicalMemory: 6,
  },
  'local access, avoidance': { UseLocalAccessPattern: 1, DeadlockMethod: 0, PortDestroyPercentage: 10 },
  'limits of one': {
    MaxTasks: 1,
    AverageNumberOfTasks: 1,
    MaxThreadsPerTask: 1,
    MaxPortsPerTask: 1,
    ResourceTableSize: 1,
  },
  'short lives, many files': {
    ThreadLifeExpectancy: 600,
    AverageTicksBetweenEvents: 15,
    MemoryEventPercentage: 5,
    FileSysEventPercentage: 70,
    UseLocalAccessPattern: 1,
    DetectionInterval: 2000,
    SimulationLength: 25_000,
  },
  'large pages, five disks': {
    PageAddressBits: 4,
    NumberOfDevices: 5,
    Disk1SectorsPerTrack: 16,
    Disk2SectorsPerTrack: 8,
    Disk3SectorsPerTrack: 8,
    Disk4SectorsPerTrack: 8,
  },
};
