"""What a long job needs: room on the disk, a folder to resume from, and a cluster."""
