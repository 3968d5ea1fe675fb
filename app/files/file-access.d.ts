// What only some browsers have, and TypeScript's own types therefore leave out.

interface Window {
  showOpenFilePicker?(): Promise<FileSystemFileHandle[]>;
  launchQueue?: { setConsumer(consume: (launch: { files: FileSystemFileHandle[] }) => void): void };
}

interface FileSystemFileHandle {
  requestPermission?(): Promise<PermissionState>;
}
